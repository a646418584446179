import type { TargetIndex } from "../physics/target-index.ts";
import type { Flight } from "./flight.ts";

/**
 * One step of a shot's motion: it adds to the flight's displacement, or turns its heading. It is stateless, so shots
 * can share it, and a client can simulate a shot from its record.
 */
export type Motion = (flight: Flight, targets: TargetIndex) => void;
