// What trace cases have in common: the schemas of their params, and the form of their results.
import { z } from "zod";
import { DT } from "../../shared/core/time.ts";
import { pointAlong, type Vec } from "../../shared/core/vector.ts";

const MAX_STEPS = 100_000;

export const vec = z.tuple([z.number(), z.number()]).transform(([x, y]): Vec => ({ x, y }));
export const steps = z.int().min(0).max(MAX_STEPS);
export const lifetime = z
  .number()
  .positive()
  .max(MAX_STEPS * DT);
export const track = z.array(z.object({ step: steps, position: vec.optional(), velocity: vec.optional() }));
export const sampling = { steps, sampleEvery: z.int().positive().optional(), checkSteps: z.array(steps).optional() };
export const obstacles = {
  targets: z.array(z.object({ id: z.string(), position: vec, radius: z.number() })).default([]),
  walls: z.array(z.object({ id: z.string(), min: vec, max: vec })).default([]),
};

export type Pair = [number, number];
export type Sampling = z.infer<z.ZodObject<typeof sampling>>;
export type Obstacles = z.infer<z.ZodObject<typeof obstacles>>;

export function toPair({ x, y }: Vec): Pair {
  return [x, y];
}

export function facing(angle: number): Pair {
  return toPair(pointAlong({ x: 0, y: 0 }, angle, 1));
}

/** Defines a kind of case from the schema of its params and the function that runs them. */
export function defineKind<S extends z.ZodType>(
  schema: S,
  run: (params: z.infer<S>) => unknown,
): (params: unknown) => unknown {
  return (params) => run(schema.parse(params));
}
