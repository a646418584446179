import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
import { LIMITS } from "../../content/limits.ts";
import { addCreature, announceCreature, type Creature, hasRoomForCreature } from "../../creatures/creature.ts";
import type { Refusal } from "../../protocol/commands.ts";
import type { Weapon } from "../../weapons/weapon.ts";
import { kill } from "../../world/damage.ts";
import { addShip, removeShip, type Ship, spawnShip } from "../../world/ships.ts";
import { TEAMS } from "../../world/sides.ts";
import { ticks } from "../../world/time.ts";
import { ahead, distance, type Vec } from "../../world/vector.ts";
import type { Actor, World } from "../../world/world.ts";
import { type Match, matchUnder } from "../match.ts";
import type { Pilot, Rules } from "../rules.ts";
import { freeSpotNear } from "../spawns.ts";
import type { WorkshopStatus } from "../status.ts";
import { DamageMeter } from "./damage-meter.ts";
import { CRAWLWAY, DUMMY_POSTS, LAUNCH_PAD, PROVING_GROUND } from "./proving-ground.ts";

/** More than any turret or upgrade costs, and topped up at every step. */
const EMBERS = 999;
const RETURN_TICKS = ticks(1.5);
/** A dummy that is left alone for this long is whole again. */
const MEND_TICKS = ticks(2);
const NEW_DUMMY_REACH = 160;

/** Where a dummy always stands. */
interface Post {
  at: Vec;
  dummy: Creature | null;
  /** Its health when last seen, and the tick that this last fell. */
  health: number;
  struckAt: number;
}

/** One pilot, free turrets, dummies that mend, and nothing to win or lose. */
export class Workshop implements Rules {
  readonly status: WorkshopStatus = { mode: "workshop", over: false };
  readonly lethalBats = false;
  readonly meters = { weapon: new DamageMeter(), turrets: new DamageMeter() };
  readonly match: Match;
  readonly ship: Ship;
  private readonly posts = DUMMY_POSTS.map((at): Post => ({ at, dummy: null, health: 0, struckAt: -RETURN_TICKS }));

  constructor(weapon: Weapon) {
    this.match = matchUnder(this, PROVING_GROUND, 1);
    this.ship = this.match.join({ name: "You" });
    this.equip(weapon);
    this.update(this.match.world);
  }

  join(world: World, { name, bot }: Pilot & { bot: boolean }): Ship {
    return addShip(world, { name, bot, side: TEAMS[0] });
  }

  leave(world: World, ship: Ship): void {
    removeShip(world, ship);
  }

  update(world: World): void {
    const { ship, meters } = this;
    if (!ship.alive && world.tick >= ship.respawnAt) spawnShip(world, ship, freeSpotNear(world, LAUNCH_PAD));
    meters.weapon.record(world.tick, ship.weaponDamage);
    meters.turrets.record(world.tick, ship.turretDamage);
    Object.assign(ship, { embers: EMBERS, weaponDamage: 0, turretDamage: 0 });
    for (const post of this.posts) tend(world, post);
  }

  onDeath(world: World, victim: Actor): void {
    if (victim.what === "ship") victim.respawnAt = world.tick + RETURN_TICKS;
  }

  /** Turrets take on its parts too, so both readings start again. */
  equip(weapon: Weapon): void {
    if (weapon.emitter !== this.ship.weapon.emitter) this.ship.rayGrowth = 0;
    this.ship.weapon = weapon;
    this.resetMeters();
  }

  /** Bats come at the roosts, walkers at the mouth of the path, and a dummy in front of the ship. */
  summon(kind: CreatureKind): Refusal {
    const { world } = this.match;
    const { body } = CREATURES[kind];
    if (!hasRoomForCreature(world)) return `The cavern holds ${LIMITS.creatures} creatures at most.`;
    if (body === "dummy") addCreature(world, kind, this.spotAhead(kind));
    else if (body === "bat") announceCreature(world, kind, world.random.pick(world.map.roosts));
    else announceCreature(world, kind, CRAWLWAY[0] as Vec, { route: CRAWLWAY });
    return null;
  }

  /** Burns away every turret and summoned creature. */
  clear(): void {
    const { world } = this.match;
    const summoned = (): Creature[] =>
      world.creatures.filter((each) => !this.posts.some(({ dummy }) => dummy === each));
    for (const turret of world.turrets) kill(world, turret, null);
    // Some leave young behind.
    while (summoned().length > 0) for (const creature of summoned()) kill(world, creature, null);
    world.warnings = [];
    this.resetMeters();
  }

  private resetMeters(): void {
    for (const meter of Object.values(this.meters)) meter.reset();
  }

  /** The first free place on the way round the ship, starting from its aim. */
  private spotAhead(kind: CreatureKind): Vec {
    const { ship } = this;
    const { terrain, targets } = this.match.world;
    const { radius } = CREATURES[kind];
    const isFree = (spot: Vec): boolean =>
      terrain.isClear(ship, spot, radius) &&
      [...targets.byId.values()].every((actor) => distance(actor, spot) > actor.radius + radius);
    const ring = Array.from({ length: 16 }, (_, turn) => ahead(ship, ship.aim + (turn * Math.PI) / 8, NEW_DUMMY_REACH));
    return ring.find(isFree) ?? LAUNCH_PAD;
  }
}

function tend(world: World, post: Post): void {
  const { dummy } = post;
  if (dummy && dummy.health < post.health) post.struckAt = world.tick;
  const rested = world.tick - post.struckAt;
  if (dummy?.alive && rested >= MEND_TICKS) dummy.health = dummy.maxHealth;
  if (!dummy?.alive && rested >= RETURN_TICKS && hasRoomForCreature(world))
    post.dummy = addCreature(world, "dummy", post.at);
  post.health = post.dummy?.health ?? 0;
}
