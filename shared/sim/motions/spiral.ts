import { DT } from "../../core/time.ts";
import type { Motion } from "./motion.ts";

/** A velocity that turns in a circle. It starts sideways, which centres the loops on the line of aim. */
export function spiral(values: { speed: number; turnsPerSecond: number }): Motion {
  const stepLength = values.speed * DT;
  return (flight) => {
    const angle = 2 * Math.PI * values.turnsPerSecond * (flight.clock - DT / 2);
    flight.addMove(Math.sin(angle) * stepLength, Math.cos(angle) * stepLength);
  };
}
