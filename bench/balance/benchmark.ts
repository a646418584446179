import { availableParallelism } from "node:os";
import { measureHoldout } from "./holdout.ts";
import type { SectionContext } from "./section.ts";
import { measureSiege } from "./siege.ts";
import { measureWeapons } from "./weapons.ts";
import { WorkerPool } from "./worker-pool.ts";

const SECTIONS: Record<string, (context: SectionContext) => Promise<object>> = {
  weapons: measureWeapons,
  holdout: measureHoldout,
  siege: measureSiege,
};

/** Tune the balance with a lower `--seed`, so that the benchmark measures matches that tuning has not seen. */
const FIRST_SEED = 10_000_000;
const MAX_SEED = 1_000_000_000;
const MAX_WORKERS = 8;

export const FLAGS = {
  section: { values: Object.keys(SECTIONS) },
  workers: { min: 1, max: MAX_WORKERS },
  repeat: { min: 1, max: 20 },
  seed: { min: 0, max: MAX_SEED },
};

interface Options {
  quick: boolean;
  section?: string;
  workers?: number;
  repeat?: number;
  seed?: number;
}

export async function run({ quick, section, workers, repeat = 1, seed = FIRST_SEED }: Options): Promise<object> {
  const pool = new WorkerPool(workers ?? Math.min(MAX_WORKERS, availableParallelism()));
  const chosen = Object.entries(SECTIONS).filter(([name]) => section === undefined || name === section);
  try {
    // The sections share the pool, so that no thread waits while one of them finishes a stage.
    const results = await Promise.all(chosen.map(([, measure]) => measure({ pool, quick, repeat, firstSeed: seed })));
    return Object.assign({}, ...results);
  } finally {
    await pool.close();
  }
}
