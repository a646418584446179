import { DT } from "../../core/time.ts";
import type { Motion } from "./motion.ts";

export function accelerate(values: { acceleration: number }): Motion {
  return (flight) => flight.push(values.acceleration * flight.seconds * DT, 0);
}
