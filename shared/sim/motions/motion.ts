import type { TargetIndex } from "../physics/target-index.ts";
import type { Flight } from "./flight.ts";

/**
 * One step of one rule of a shot's path: it adds to the flight's move, or turns its heading. It holds no state, so any
 * number of shots can share it, and a client can fly a shot from its record.
 */
export type Motion = (flight: Flight, targets: TargetIndex) => void;
