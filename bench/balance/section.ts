import type { WorkerPool } from "./worker-pool.ts";

/** What each section of the benchmark is run with. A section returns its own JSON fields. */
export interface SectionContext {
  pool: WorkerPool;
  quick: boolean;
  /** A factor on the number of matches that are scored, for narrower intervals. */
  repeat: number;
  /** Every seed that the section plays is this one or above. */
  firstSeed: number;
}

export function seedsFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + index);
}
