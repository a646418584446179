// The pieces that reference cases are written in: pairs, scripted tracks, still obstacles and sampling.

import { z } from "zod";
import { CAVERN } from "../../shared/content/sides.ts";
import type { CircleCast } from "../../shared/core/circle-cast.ts";
import { DT } from "../../shared/core/time.ts";
import { pointAlong, type Vec } from "../../shared/core/vector.ts";
import { rectangle, Terrain } from "../../shared/maps/terrain.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { PositionHistory } from "../../shared/sim/physics/position-history.ts";
import { type RewindQuery, TargetIndex } from "../../shared/sim/physics/target-index.ts";

const MOST_STEPS = 100_000;
/** Only sizes the grids: whatever lies outside is found all the same. */
const EXTENT = 2048;

export const vec = z.tuple([z.number(), z.number()]).transform(([x, y]): Vec => ({ x, y }));
export const steps = z.int().min(0).max(MOST_STEPS);
export const lifetime = z
  .number()
  .positive()
  .max(MOST_STEPS * DT);
export const track = z.array(z.object({ step: steps, position: vec.optional(), velocity: vec.optional() }));
export const sampling = { steps, sampleEvery: z.int().positive().optional(), checkSteps: z.array(steps).optional() };
export const obstacles = {
  targets: z.array(z.object({ id: z.string(), position: vec, radius: z.number() })).default([]),
  walls: z.array(z.object({ id: z.string(), min: vec, max: vec })).default([]),
};

export type Pair = [number, number];
type Sampling = z.infer<z.ZodObject<typeof sampling>>;
type Obstacles = z.infer<z.ZodObject<typeof obstacles>>;

export function pair({ x, y }: Vec): Pair {
  return [x, y];
}

export function facing(angle: number): Pair {
  return pair(pointAlong({ x: 0, y: 0 }, angle, 1));
}

/** Where a scripted thing is at a step, or null while it doesn't exist. */
export function placeAt(legs: z.infer<typeof track>, step: number): Vec | null {
  const leg = legs.findLast((candidate) => candidate.step <= step);
  if (!leg?.position) return null;
  const seconds = (step - leg.step) * DT;
  return { x: leg.position.x + (leg.velocity?.x ?? 0) * seconds, y: leg.position.y + (leg.velocity?.y ?? 0) * seconds };
}

/** Runs each step, and keeps the results of those that the case samples. A null result ends the run. */
export function sampled<T>(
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

export interface Stage extends CollisionSpace {
  query: RewindQuery;
  /** The case's own id of what a cast touched, or "". */
  nameOf(hit: { target: CircleCast["target"]; wall: number } | null): string;
}

export function stage({ targets: circles, walls }: Obstacles): Stage {
  const polygons = walls.map(({ min, max }) => rectangle(min.x, min.y, max.x, max.y));
  const targets = new TargetIndex(EXTENT, EXTENT);
  circles.forEach(({ position, radius }, index) => {
    const id = index + 1;
    targets.byId.set(id, { id, radius, side: CAVERN, history: new PositionHistory().reset(0, position.x, position.y) });
  });
  targets.reindex(0);
  return {
    terrain: new Terrain(polygons, EXTENT, EXTENT),
    targets,
    query: { mask: 1 << CAVERN, tick: 0, ignoredId: 0 },
    nameOf: (hit) => (hit?.target ? circles[hit.target.id - 1] : walls[hit?.wall ?? -1])?.id ?? "",
  };
}

/** A kind of case: the shape of its params, and how to run them. */
export function kind<S extends z.ZodType>(
  schema: S,
  run: (params: z.infer<S>) => unknown,
): (params: unknown) => unknown {
  return (params) => run(schema.parse(params));
}
