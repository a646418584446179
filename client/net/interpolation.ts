import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { Scenery } from "../../shared/protocol/state-layouts.ts";
import type { Placed } from "../../shared/world/states.ts";
import type { Vec } from "../../shared/world/vector.ts";
import { blendScenery } from "../match/blend.ts";
import { Correction } from "./correction.ts";

/** When snapshots stop, things keep their course for this many ticks, and then hold. */
const EXTRAPOLATION = 4;
/** After a stall, the picture runs this many times as fast until it is back on its clock. */
const CATCH_UP_PACE = 4;
/** Further behind than this, as after a hidden tab, it skips to the present. */
const LONGEST_CATCH_UP = 40;
const MOST_SNAPSHOTS = 64;

/** Draws everything but the player's own ship between the two snapshots on either side of the past clock. */
export class Interpolation {
  /** The tick that was last drawn. It never goes back. */
  shown = Number.NEGATIVE_INFINITY;
  /** Oldest first. The first two are around `shown`, unless it has run past them all. */
  private readonly snapshots: Snapshot[] = [];
  private readonly corrections = new Map<number, Correction>();

  get newest(): Snapshot | undefined {
    return this.snapshots.at(-1);
  }

  /** The newest snapshot that the picture has reached. */
  get current(): Snapshot {
    return (this.snapshots.findLast(({ tick }) => tick <= this.shown) ?? this.snapshots[0]) as Snapshot;
  }

  get holding(): boolean {
    return this.shown >= (this.newest?.tick ?? 0) + EXTRAPOLATION;
  }

  add(snapshot: Snapshot): void {
    const { newest, snapshots } = this;
    const guessed = newest && this.shown > newest.tick ? this.blend() : null;
    if (newest?.tick === snapshot.tick) snapshots.pop();
    if (snapshots.push(snapshot) > MOST_SNAPSHOTS) snapshots.shift();
    if (guessed) this.easeFrom(guessed);
  }

  /** What was extrapolated turns out a little wrong. The difference is eased away, so nothing jumps back. */
  private easeFrom(guessed: Scenery): void {
    const known = this.blend();
    const places = new Map<number, Vec>([...known.ships, ...known.creatures].map((thing) => [thing.id, thing]));
    for (const guess of [...guessed.ships, ...guessed.creatures]) {
      const correction = this.corrections.get(guess.id) ?? new Correction();
      correction.add(guess, places.get(guess.id) ?? guess);
      this.corrections.set(guess.id, correction);
    }
  }

  advance(clock: number, elapsedTicks: number): Scenery {
    const goal = Math.min(clock, (this.newest as Snapshot).tick + EXTRAPOLATION);
    const skips = goal - this.shown > LONGEST_CATCH_UP;
    this.shown = Math.max(this.shown, skips ? goal : Math.min(goal, this.shown + elapsedTicks * CATCH_UP_PACE));
    while (this.snapshots.length > 2 && (this.snapshots[1] as Snapshot).tick <= this.shown) this.snapshots.shift();

    const scenery = this.blend();
    if (this.corrections.size === 0) return scenery;
    for (const [id, correction] of this.corrections) if (!correction.decay(elapsedTicks)) this.corrections.delete(id);
    const ease = <T extends Placed>(thing: T): T => {
      const correction = this.corrections.get(thing.id);
      return correction ? { ...thing, x: thing.x + correction.x, y: thing.y + correction.y } : thing;
    };
    return { ...scenery, ships: scenery.ships.map(ease), creatures: scenery.creatures.map(ease) };
  }

  private blend(): Scenery {
    const { current, snapshots } = this;
    const index = snapshots.indexOf(current);
    // With no later snapshot, the share toward the earlier one is negative, which extrapolates.
    const other = snapshots[index + 1] ?? snapshots[index - 1];
    if (!other || this.shown <= current.tick) return current;
    return blendScenery(current, other, (this.shown - current.tick) / (other.tick - current.tick));
  }
}
