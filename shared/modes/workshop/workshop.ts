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
import { DummySpawner } from "./dummy-spawner.ts";
import { CRAWLER_PATH, DUMMY_POSITIONS, SHIP_SPAWN, WORKSHOP_MAP } from "./workshop-map.ts";

const RESPAWN_TICKS = ticks(WORKSHOP.respawnSeconds);

/** A practice mode: one player, free turrets, dummies that heal, and no win or loss. */
export class Workshop implements Rules {
  readonly status = { mode: WORKSHOP_MODE.id, over: false };
  readonly buildRules = WORKSHOP_MODE.buildRules;
  readonly lethalBats = false;
  readonly meters = { weapon: new DamageMeter(), turrets: new DamageMeter() };
  readonly match: Match;
  readonly ship: Ship;
  private readonly dummySpawners = DUMMY_POSITIONS.map((position) => new DummySpawner(position));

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
    for (const spawner of this.dummySpawners) spawner.update(world);
  }

  onDeath(world: World, victim: Actor): void {
    if (victim.actorType === "ship") victim.respawnAt = world.tick + RESPAWN_TICKS;
  }

  /** Turrets inherit the weapon's parts, so both meters are reset. */
  equip(weapon: Weapon): void {
    if (weapon.emitter !== this.ship.weapon.emitter) this.ship.rayGrowth = 0;
    this.ship.weapon = weapon;
    this.resetMeters();
  }

  /** Bats spawn at the roosts, walkers at the start of the path, and a dummy in front of the ship. */
  summon(kind: CreatureKind): Refusal {
    const { world } = this.match;
    const { body } = CREATURES[kind];
    if (!hasRoomForCreature(world)) return `creature-limit:${LIMITS.creatures}`;
    if (body === "dummy") addCreature(world, kind, this.spotAhead(kind));
    else if (body === "bat") announceCreature(world, kind, world.random.pick(world.map.roosts));
    else announceCreature(world, kind, CRAWLER_PATH[0] as Vec, { route: CRAWLER_PATH });
    return null;
  }

  /** Destroys every turret and summoned creature. */
  clear(): void {
    const { world } = this.match;
    const summoned = (): Creature[] =>
      world.creatures.filter((each) => !this.dummySpawners.some(({ dummy }) => dummy === each));
    for (const turret of world.turrets) kill(world, turret, null);
    // Repeat, because a splitting creature spawns offspring when it dies.
    while (summoned().length > 0) for (const creature of summoned()) kill(world, creature, null);
    world.warnings = [];
    this.resetMeters();
  }

  private resetMeters(): void {
    for (const meter of Object.values(this.meters)) meter.reset();
  }

  /** The first free position on a circle around the ship, starting from its aim. */
  private spotAhead(kind: CreatureKind): Vec {
    const { ship } = this;
    const { terrain, targets } = this.match.world;
    const { radius } = CREATURES[kind];
    const isFree = (spot: Vec): boolean =>
      terrain.isClear(ship, spot, radius) &&
      [...targets.byId.values()].every((actor) => distance(actor, spot) > actor.radius + radius);
    const ring = Array.from({ length: 16 }, (_, turn) =>
      pointAlong(ship, ship.aim + (turn * Math.PI) / 8, WORKSHOP.summonDistance),
    );
    return ring.find(isFree) ?? SHIP_SPAWN;
  }
}
