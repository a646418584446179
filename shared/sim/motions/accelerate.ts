import { DT } from "../../core/time.ts";
import type { Motion } from "./motion.ts";

export function accelerate(values: { acceleration: number }): Motion {
  return (flight) => flight.addMove(values.acceleration * flight.seconds * DT, 0);
}
