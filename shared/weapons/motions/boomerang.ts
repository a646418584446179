import { DT } from "../../world/time.ts";
import type { Motion } from "./motion.ts";

export function boomerang(values: { deceleration: number }): Motion {
  return { kind: "boomerang", values, apply: (flight) => flight.push(-values.deceleration * flight.seconds * DT, 0) };
}
