import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
import { LIMITS } from "../../content/limits.ts";
import { WORKSHOP } from "../../content/modes/workshop.ts";
import type { Weapon } from "../../content/parts.ts";
import { TEAMS } from "../../content/sides.ts";
import { ticks } from "../../core/time.ts";
import { distance, pointAlong, type Vec } from "../../core/vector.ts";
import { type Match, matchWithRules } from "../../match/match.ts";
import type { Pilot, Rules } from "../../match/rules.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import { addCreature, announceCreature, hasRoomForCreature } from "../../sim/lifecycle/spawn-creature.ts";
import { freeSpotNear } from "../../sim/lifecycle/spawn-points.ts";
import { addShip, removeShip, spawnShip } from "../../sim/lifecycle/spawn-ship.ts";
import type { Actor, Creature, Ship } from "../../sim/world/actors.ts";
import type { Refusal } from "../../sim/world/refusal.ts";
import type { World } from "../../sim/world/world.ts";
import { DamageMeter } from "./damage-meter.ts";
import { WORKSHOP_MODE } from "./definition.ts";
import { CRAWLER_PATH, DUMMY_POSITIONS, SHIP_SPAWN, WORKSHOP_MAP } from "./workshop-map.ts";

const RESPAWN_TICKS = ticks(WORKSHOP.respawnSeconds);
const HEAL_TICKS = ticks(WORKSHOP.dummyHealSeconds);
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
  readonly status = { mode: WORKSHOP_MODE.id, over: false };
  readonly buildRules = WORKSHOP_MODE.buildRules;
  readonly lethalBats = false;
  readonly meters = { weapon: new DamageMeter(), turrets: new DamageMeter() };
  readonly match: Match;
  readonly ship: Ship;
  private readonly posts = DUMMY_POSITIONS.map(
    (at): Post => ({ at, dummy: null, health: 0, struckAt: -RESPAWN_TICKS }),
  );

  constructor(weapon: Weapon) {
    this.match = matchWithRules(this, WORKSHOP_MAP, 1);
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
    if (!ship.alive && world.tick >= ship.respawnAt) spawnShip(world, ship, freeSpotNear(world, SHIP_SPAWN));
    meters.weapon.record(world.tick, ship.weaponDamage);
    meters.turrets.record(world.tick, ship.turretDamage);
    Object.assign(ship, { embers: WORKSHOP.embers, weaponDamage: 0, turretDamage: 0 });
    for (const post of this.posts) tend(world, post);
  }

  onDeath(world: World, victim: Actor): void {
    if (victim.actorType === "ship") victim.respawnAt = world.tick + RESPAWN_TICKS;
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
    else announceCreature(world, kind, CRAWLER_PATH[0] as Vec, { route: CRAWLER_PATH });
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
    const ring = Array.from({ length: 16 }, (_, turn) =>
      pointAlong(ship, ship.aim + (turn * Math.PI) / 8, NEW_DUMMY_REACH),
    );
    return ring.find(isFree) ?? SHIP_SPAWN;
  }
}

function tend(world: World, post: Post): void {
  const { dummy } = post;
  if (dummy && dummy.health < post.health) post.struckAt = world.tick;
  const rested = world.tick - post.struckAt;
  if (dummy?.alive && rested >= HEAL_TICKS) dummy.health = dummy.maxHealth;
  if (!dummy?.alive && rested >= RESPAWN_TICKS && hasRoomForCreature(world))
    post.dummy = addCreature(world, "dummy", post.at);
  post.health = post.dummy?.health ?? 0;
}
