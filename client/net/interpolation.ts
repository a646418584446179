import type { Vec } from "../../shared/core/vector.ts";
import type { Entities } from "../../shared/protocol/entity-layouts.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { Entity } from "../../shared/sim/world/entity-states.ts";
import { interpolateEntities } from "../match/interpolate-entities.ts";
import { ErrorSmoothing } from "./error-smoothing.ts";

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
  private readonly corrections = new Map<number, ErrorSmoothing>();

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
  private easeFrom(guessed: Entities): void {
    const known = this.blend();
    const places = new Map<number, Vec>([...known.ships, ...known.creatures].map((thing) => [thing.id, thing]));
    for (const guess of [...guessed.ships, ...guessed.creatures]) {
      const correction = this.corrections.get(guess.id) ?? new ErrorSmoothing();
      correction.add(guess, places.get(guess.id) ?? guess);
      this.corrections.set(guess.id, correction);
    }
  }

  advance(clock: number, elapsedTicks: number): Entities {
    const goal = Math.min(clock, (this.newest as Snapshot).tick + EXTRAPOLATION);
    const skips = goal - this.shown > LONGEST_CATCH_UP;
    this.shown = Math.max(this.shown, skips ? goal : Math.min(goal, this.shown + elapsedTicks * CATCH_UP_PACE));
    while (this.snapshots.length > 2 && (this.snapshots[1] as Snapshot).tick <= this.shown) this.snapshots.shift();

    const entities = this.blend();
    if (this.corrections.size === 0) return entities;
    for (const [id, correction] of this.corrections) if (!correction.decay(elapsedTicks)) this.corrections.delete(id);
    const ease = <T extends Entity>(thing: T): T => {
      const correction = this.corrections.get(thing.id);
      return correction ? { ...thing, x: thing.x + correction.x, y: thing.y + correction.y } : thing;
    };
    return { ...entities, ships: entities.ships.map(ease), creatures: entities.creatures.map(ease) };
  }

  private blend(): Entities {
    const { current, snapshots } = this;
    const index = snapshots.indexOf(current);
    // With no later snapshot, the share toward the earlier one is negative, which extrapolates.
    const other = snapshots[index + 1] ?? snapshots[index - 1];
    if (!other || this.shown <= current.tick) return current;
    return interpolateEntities(current, other, (this.shown - current.tick) / (other.tick - current.tick));
  }
}
