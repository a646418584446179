import { DT } from "../../core/time.ts";
import type { Motion } from "./motion.ts";

export function straight(values: { speed: number }): Motion {
  return (flight) => flight.addMove(values.speed * DT, 0);
}
