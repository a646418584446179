import { BRAWL, BRAWL_ITEMS } from "../../content/modes/brawl.ts";
import { TURRET_RADIUS } from "../../content/turrets.ts";
import { ticks } from "../../core/time.ts";
import { distance, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { announceCreature } from "../../sim/lifecycle/spawn-creature.ts";
import { OFFERABLE_PARTS } from "../../sim/ships/part-offers.ts";
import { dropPart } from "../../sim/ships/pickups.ts";
import { addTurret } from "../../sim/turrets/spawn-turret.ts";
import type { World } from "../../sim/world/world.ts";

/** Holds one entity (0 for none), and spawns another some time after that one is removed. */
interface SpawnPoint {
  readonly spot: Vec;
  entityId: number;
  refillAt: number;
}

function spawnPointsAt(spots: readonly Vec[]): SpawnPoint[] {
  return spots.map((spot) => ({ spot, entityId: 0, refillAt: 0 }));
}

function isDue(world: World, point: SpawnPoint, entities: readonly { id: number }[], seconds: number): boolean {
  if (point.entityId !== 0 && !entities.some(({ id }) => id === point.entityId)) {
    point.entityId = 0;
    point.refillAt = world.tick + ticks(seconds);
  }
  return point.entityId === 0 && world.tick >= point.refillAt;
}

/** Spawns the map's items: parts on pads, sentries and bats. */
export class ItemSpawner {
  private readonly pads: SpawnPoint[];
  private readonly sentries: SpawnPoint[];
  private readonly roosts: readonly Vec[];
  private nextBatAt = 0;

  constructor({ pads, sentries, roosts }: ArenaMap) {
    this.pads = spawnPointsAt(pads);
    this.sentries = spawnPointsAt(sentries);
    this.roosts = roosts;
  }

  /** Makes every empty pad within `reach` refill at the next update. */
  refillPadsNear(spot: Vec, reach: number): void {
    for (const pad of this.pads) if (distance(pad.spot, spot) <= reach) pad.refillAt = 0;
  }

  refill(world: World): void {
    for (const pad of this.pads) {
      if (!isDue(world, pad, world.pickups, BRAWL_ITEMS.padSeconds)) continue;
      const unseen = OFFERABLE_PARTS.filter((id) => world.pickups.every(({ part }) => part !== id));
      pad.entityId = dropPart(world, pad.spot, world.random.pick(unseen.length > 0 ? unseen : OFFERABLE_PARTS)).id;
    }
    for (const sentry of this.sentries) {
      if (!isDue(world, sentry, world.turrets, BRAWL_ITEMS.sentrySeconds)) continue;
      const blocked = [...world.ships, ...world.turrets].some(
        (other) => other.alive && distance(other, sentry.spot) < other.radius + TURRET_RADIUS,
      );
      if (!blocked) sentry.entityId = addTurret(world, BRAWL_ITEMS.sentry, sentry.spot, null).id;
    }
    if (world.tick >= this.nextBatAt && this.roosts.length > 0) this.spawnBats(world);
  }

  private spawnBats(world: World): void {
    const wanted = Math.min(
      BRAWL_ITEMS.maxBats * Math.max(1, Math.floor(world.ships.length / BRAWL.seats)),
      BRAWL_ITEMS.minBats + Math.ceil(world.ships.length / BRAWL_ITEMS.shipsPerBat),
    );
    const missing = wanted - world.creatures.length - world.warnings.length;
    const kinds = BRAWL_ITEMS.bats.slice(
      0,
      BRAWL_ITEMS.batKindsAtStart + Math.floor(world.tick / ticks(BRAWL_ITEMS.secondsPerBatKind)),
    );
    for (let count = this.nextBatAt === 0 ? missing : Math.min(1, missing); count > 0; count--) {
      announceCreature(world, world.random.pick(kinds), world.random.pick(this.roosts));
    }
    this.nextBatAt = world.tick + ticks(BRAWL_ITEMS.batSeconds);
  }
}
