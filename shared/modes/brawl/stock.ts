import type { CreatureKind } from "../../content/creatures.ts";
import { TURRET_RADIUS } from "../../content/turrets.ts";
import { announceCreature } from "../../creatures/creature.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { addTurret } from "../../turrets/turret.ts";
import { dropPart } from "../../world/pickups.ts";
import { ticks } from "../../world/time.ts";
import { distance, type Vec } from "../../world/vector.ts";
import type { World } from "../../world/world.ts";
import { PRIZES } from "../offers.ts";

const PAD_SECONDS = 12;
const SENTRY_SECONDS = 30;
const BAT_SECONDS = 3;
const MOST_BATS = 10;
/** Variants join the draw one by one, so the first bats that anyone meets are plain. */
const BATS: readonly CreatureKind[] = ["bat", "bat", "swift-bat", "bat", "splitting-bat", "armoured-bat"];
const SECONDS_PER_VARIANT = 15;

/** A place that holds one thing, and gets another some time after that has gone. */
interface Berth {
  readonly spot: Vec;
  holds: number;
  refillAt: number;
}

function berthsAt(spots: readonly Vec[]): Berth[] {
  return spots.map((spot) => ({ spot, holds: 0, refillAt: 0 }));
}

function isDue(world: World, berth: Berth, things: readonly { id: number }[], seconds: number): boolean {
  if (berth.holds !== 0 && !things.some(({ id }) => id === berth.holds)) {
    berth.holds = 0;
    berth.refillAt = world.tick + ticks(seconds);
  }
  return berth.holds === 0 && world.tick >= berth.refillAt;
}

/** What the cavern itself brings to a Brawl: parts on its pads, its sentries and its bats. */
export class Stock {
  private readonly pads: Berth[];
  private readonly sentries: Berth[];
  private readonly roosts: readonly Vec[];
  private nextBatAt = 0;

  constructor({ pads, sentries, roosts }: ArenaMap) {
    this.pads = berthsAt(pads);
    this.sentries = berthsAt(sentries);
    this.roosts = roosts;
  }

  /** Has any empty pad this close to a spot refilled at once. */
  hurry(spot: Vec, reach: number): void {
    for (const pad of this.pads) if (distance(pad.spot, spot) <= reach) pad.refillAt = 0;
  }

  replenish(world: World): void {
    for (const pad of this.pads) {
      if (!isDue(world, pad, world.pickups, PAD_SECONDS)) continue;
      const unseen = PRIZES.filter((id) => world.pickups.every(({ part }) => part !== id));
      pad.holds = dropPart(world, pad.spot, world.random.pick(unseen.length > 0 ? unseen : PRIZES)).id;
    }
    for (const sentry of this.sentries) {
      if (!isDue(world, sentry, world.turrets, SENTRY_SECONDS)) continue;
      const blocked = [...world.ships, ...world.turrets].some(
        (other) => other.alive && distance(other, sentry.spot) < other.radius + TURRET_RADIUS,
      );
      if (!blocked) sentry.holds = addTurret(world, "basic", sentry.spot, null).id;
    }
    if (world.tick >= this.nextBatAt && this.roosts.length > 0) this.releaseBats(world);
  }

  private releaseBats(world: World): void {
    const wanted = Math.min(MOST_BATS, 3 + Math.ceil(world.ships.length / 2));
    const missing = wanted - world.creatures.length - world.warnings.length;
    const kinds = BATS.slice(0, 2 + Math.floor(world.tick / ticks(SECONDS_PER_VARIANT)));
    for (let count = this.nextBatAt === 0 ? missing : Math.min(1, missing); count > 0; count--) {
      announceCreature(world, world.random.pick(kinds), world.random.pick(this.roosts));
    }
    this.nextBatAt = world.tick + ticks(BAT_SECONDS);
  }
}
