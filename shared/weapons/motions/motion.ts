import type { Targets } from "../../world/targets.ts";
import type { Flight } from "../flight.ts";

/**
 * One rule of a shot's path. It holds no state: whatever changes is in the flight,
 * so any number of shots can share a motion, and a client can fly a shot from its record.
 */
export interface Motion {
  /** A weapon takes one motion of each kind, unless duplicates are asked for. */
  kind: string;
  /** Its figures, for the start-up check and the parts reference. */
  values: Readonly<Record<string, number>>;
  /** Adds to the flight's `moveX` and `moveY`, or turns its heading, for one step. */
  apply(flight: Flight, targets: Targets): void;
}
