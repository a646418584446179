import { DT } from "../../world/time.ts";
import type { Motion } from "./motion.ts";

export function straight(values: { speed: number }): Motion {
  return { kind: "straight", values, apply: (flight) => flight.push(values.speed * DT, 0) };
}
