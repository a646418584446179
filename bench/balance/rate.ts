import { clamp } from "../../shared/core/vector.ts";
import { mean, percentile, roundSignificant } from "../harness/statistics.ts";

const Z_95 = 1.96;

export interface Rate {
  rate: number;
  samples: number;
  /** The 95% Wilson score interval, which is accurate even for few samples. `margin` is half its width. */
  low: number;
  high: number;
  margin: number;
}

/** Each score is from 0 (lost) to 1 (won). */
export function rateOf(scores: readonly number[]): Rate {
  const samples = scores.length;
  const rate = mean(scores);
  const correction = Z_95 ** 2 / samples;
  const centre = (rate + correction / 2) / (1 + correction);
  const margin = (Z_95 * Math.sqrt((rate * (1 - rate) + correction / 4) / samples)) / (1 + correction);
  const [low, high] = [Math.max(0, centre - margin), centre + margin];
  return {
    rate: roundSignificant(rate),
    samples,
    low: roundSignificant(low),
    high: roundSignificant(high),
    margin: roundSignificant(margin),
  };
}

/** The median, between the two samples that bound it with 95% confidence, whatever the distribution. */
export function medianOf(values: readonly number[]): { median: number; samples: number; low: number; high: number } {
  const samples = values.length;
  const spread = Z_95 / (2 * Math.sqrt(samples));
  const at = (fraction: number): number => roundSignificant(percentile(values, clamp(fraction, 0, 1)));
  return { median: at(0.5), samples, low: at(0.5 - spread), high: at(0.5 + spread) };
}
