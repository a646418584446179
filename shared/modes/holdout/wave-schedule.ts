import { WAVE_SCALING } from "../../content/modes/holdout.ts";
import { WAVES, type Wave } from "../../content/modes/holdout-waves.ts";

/** After the last wave, the final `repeatedWaves` repeat. */
export function waveByNumber(number: number): Wave {
  const { repeatedWaves } = WAVE_SCALING;
  const beyond = number - 1 - WAVES.length;
  if (beyond < 0) return WAVES[number - 1] as Wave;
  const { title, groups } = WAVES[WAVES.length - repeatedWaves + (beyond % repeatedWaves)] as Wave;
  return { title: `${title} ×${2 + Math.floor(beyond / repeatedWaves)}`, groups };
}
