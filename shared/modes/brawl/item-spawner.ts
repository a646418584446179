import { BRAWL_ITEMS } from "../../content/modes/brawl.ts";
import { TURRET_RADIUS } from "../../content/turrets.ts";
import { ticks } from "../../core/time.ts";
import { distance, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { announceCreature } from "../../sim/lifecycle/spawn-creature.ts";
import { OFFERABLE_PARTS } from "../../sim/ships/part-offers.ts";
import { dropPart } from "../../sim/ships/pickups.ts";
import { addTurret } from "../../sim/turrets/spawn-turret.ts";
import type { World } from "../../sim/world/world.ts";

/** A place that holds one thing, and gets another some time after that has gone. */
interface SpawnPoint {
  readonly spot: Vec;
  holds: number;
  refillAt: number;
}

function spawnPointsAt(spots: readonly Vec[]): SpawnPoint[] {
  return spots.map((spot) => ({ spot, holds: 0, refillAt: 0 }));
}

function isDue(world: World, point: SpawnPoint, things: readonly { id: number }[], seconds: number): boolean {
  if (point.holds !== 0 && !things.some(({ id }) => id === point.holds)) {
    point.holds = 0;
    point.refillAt = world.tick + ticks(seconds);
  }
  return point.holds === 0 && world.tick >= point.refillAt;
}

/** What the cavern itself brings to a Brawl: parts on its pads, its sentries and its bats. */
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

  /** Has any empty pad this close to a spot refilled at once. */
  hurry(spot: Vec, reach: number): void {
    for (const pad of this.pads) if (distance(pad.spot, spot) <= reach) pad.refillAt = 0;
  }

  refill(world: World): void {
    for (const pad of this.pads) {
      if (!isDue(world, pad, world.pickups, BRAWL_ITEMS.padSeconds)) continue;
      const unseen = OFFERABLE_PARTS.filter((id) => world.pickups.every(({ part }) => part !== id));
      pad.holds = dropPart(world, pad.spot, world.random.pick(unseen.length > 0 ? unseen : OFFERABLE_PARTS)).id;
    }
    for (const sentry of this.sentries) {
      if (!isDue(world, sentry, world.turrets, BRAWL_ITEMS.sentrySeconds)) continue;
      const blocked = [...world.ships, ...world.turrets].some(
        (other) => other.alive && distance(other, sentry.spot) < other.radius + TURRET_RADIUS,
      );
      if (!blocked) sentry.holds = addTurret(world, "basic", sentry.spot, null).id;
    }
    if (world.tick >= this.nextBatAt && this.roosts.length > 0) this.releaseBats(world);
  }

  private releaseBats(world: World): void {
    const wanted = Math.min(
      BRAWL_ITEMS.maxBats,
      BRAWL_ITEMS.minBats + Math.ceil(world.ships.length / BRAWL_ITEMS.shipsPerBat),
    );
    const missing = wanted - world.creatures.length - world.warnings.length;
    const kinds = BRAWL_ITEMS.bats.slice(0, 2 + Math.floor(world.tick / ticks(BRAWL_ITEMS.secondsPerBatKind)));
    for (let count = this.nextBatAt === 0 ? missing : Math.min(1, missing); count > 0; count--) {
      announceCreature(world, world.random.pick(kinds), world.random.pick(this.roosts));
    }
    this.nextBatAt = world.tick + ticks(BRAWL_ITEMS.batSeconds);
  }
}
