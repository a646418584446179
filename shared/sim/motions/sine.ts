import { DT } from "../../core/time.ts";
import type { Motion } from "./motion.ts";

/** The sine is of the sideways velocity. At phase 0 the path swings to one side; at π/2 it is centred. */
export function sine(values: { amplitude: number; frequency: number; phase: number }): Motion {
  const { amplitude, frequency, phase } = values;
  return (flight) =>
    flight.addMove(0, amplitude * frequency * Math.sin(Math.PI * frequency * flight.clock + phase) * DT);
}
