import { DT } from "../../core/time.ts";
import type { Motion } from "./motion.ts";

export function boomerang(values: { deceleration: number }): Motion {
  return (flight) => flight.addMove(-values.deceleration * flight.seconds * DT, 0);
}
