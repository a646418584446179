import type { Vec } from "../../shared/core/vector.ts";
import type { Entities } from "../../shared/protocol/entity-layouts.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";

import { interpolateEntities } from "../match/interpolate-entities.ts";
import { ErrorSmoothing } from "./error-smoothing.ts";

/** When snapshots stop, entities keep their course for this many ticks, and then stand still. */
const MAX_EXTRAPOLATION_TICKS = 4;
/** After a stall, `shownTick` runs this many times as fast until it reaches the render tick. */
const CATCH_UP_PACE = 4;
/** Further behind than this, as after a hidden tab, it skips ahead. */
const MAX_CATCH_UP_TICKS = 40;
const MAX_SNAPSHOTS = 64;

/** Entity interpolation: blends the two snapshots on either side of the render tick. */
export class Interpolation {
  /** The tick that was last drawn. It never goes back. */
  shownTick = Number.NEGATIVE_INFINITY;
  /** Oldest first. The first two are on either side of `shownTick`, unless it has passed them all. */
  private readonly snapshots: Snapshot[] = [];
  private readonly corrections = new Map<number, ErrorSmoothing>();

  get newest(): Snapshot | undefined {
    return this.snapshots.at(-1);
  }

  /** The newest snapshot that `shownTick` has reached. */
  get current(): Snapshot {
    return this.snapshotAt(this.shownTick);
  }

  get holding(): boolean {
    return this.shownTick >= (this.newest?.tick ?? 0) + MAX_EXTRAPOLATION_TICKS;
  }

  /** The newest snapshot at or before a tick, or else the oldest that is kept. */
  snapshotAt(tick: number): Snapshot {
    return (this.snapshots.findLast((snapshot) => snapshot.tick <= tick) ?? this.snapshots[0]) as Snapshot;
  }

  add(snapshot: Snapshot): void {
    const { newest, snapshots } = this;
    const extrapolated = newest && this.shownTick > newest.tick ? this.blend() : null;
    if (newest?.tick === snapshot.tick) snapshots.pop();
    if (snapshots.push(snapshot) > MAX_SNAPSHOTS) snapshots.shift();
    if (extrapolated) this.smoothFrom(extrapolated);
  }

  /** A new snapshot shows the error of the extrapolation. It is smoothed, so that no creature jumps back. */
  private smoothFrom(extrapolated: Entities): void {
    const positions = new Map<number, Vec>(this.blend().creatures.map((creature) => [creature.id, creature]));
    for (const before of extrapolated.creatures) {
      const correction = this.corrections.get(before.id) ?? new ErrorSmoothing();
      correction.add(before, positions.get(before.id) ?? before);
      this.corrections.set(before.id, correction);
    }
  }

  advance(clock: number, elapsedTicks: number): Entities {
    const goal = Math.min(clock, (this.newest as Snapshot).tick + MAX_EXTRAPOLATION_TICKS);
    const skips = goal - this.shownTick > MAX_CATCH_UP_TICKS;
    this.shownTick = Math.max(
      this.shownTick,
      skips ? goal : Math.min(goal, this.shownTick + elapsedTicks * CATCH_UP_PACE),
    );
    while (this.snapshots.length > 2 && (this.snapshots[1] as Snapshot).tick <= this.shownTick) this.snapshots.shift();

    const entities = this.blend();
    if (this.corrections.size === 0) return entities;
    for (const [id, correction] of this.corrections) if (!correction.decay(elapsedTicks)) this.corrections.delete(id);
    const creatures = entities.creatures.map((creature) => {
      const correction = this.corrections.get(creature.id);
      return correction ? { ...creature, x: creature.x + correction.x, y: creature.y + correction.y } : creature;
    });
    return { ...entities, creatures };
  }

  private blend(): Entities {
    const { current, snapshots } = this;
    const index = snapshots.indexOf(current);
    // With no later snapshot, the share toward the earlier one is negative, which extrapolates.
    const other = snapshots[index + 1] ?? snapshots[index - 1];
    if (!other || this.shownTick <= current.tick) return current;
    return interpolateEntities(current, other, (this.shownTick - current.tick) / (other.tick - current.tick));
  }
}
