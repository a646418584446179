import type { z } from "zod";
import { DT } from "../../shared/core/time.ts";
import type { Vec } from "../../shared/core/vector.ts";
import type { Sampling, track } from "./case-format.ts";

/** A track's position at a step, or null while its entity doesn't exist. */
export function trackPositionAt(legs: z.infer<typeof track>, step: number): Vec | null {
  const leg = legs.findLast((candidate) => candidate.step <= step);
  if (!leg?.position) return null;
  const seconds = (step - leg.step) * DT;
  return { x: leg.position.x + (leg.velocity?.x ?? 0) * seconds, y: leg.position.y + (leg.velocity?.y ?? 0) * seconds };
}

/** Runs each step, and keeps the results of those that the case samples. A null result ends the run. */
export function runSteps<T>(
  { steps: count, sampleEvery = 1, checkSteps }: Sampling,
  run: (step: number) => T | null,
): T[] {
  const samples: T[] = [];
  for (let step = 1; step <= count; step++) {
    const sample = run(step);
    if (sample === null) break;
    if (checkSteps ? checkSteps.includes(step) : step % sampleEvery === 0) samples.push(sample);
  }
  return samples;
}
