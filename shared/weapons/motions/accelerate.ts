import { DT } from "../../world/time.ts";
import type { Motion } from "./motion.ts";

export function accelerate(values: { acceleration: number }): Motion {
  return { kind: "accelerate", values, apply: (flight) => flight.push(values.acceleration * flight.seconds * DT, 0) };
}
