import { z } from "zod";
import { emissionPoints, packPoints } from "../../client/effects/emission.ts";
import { Ghosts } from "../../client/effects/ghosts.ts";
import { Trail } from "../../client/effects/trail.ts";
import type { Vec } from "../../shared/core/vector.ts";
import { defineKind, lifetime, type Pair, sampling, steps, toPair, track, vec } from "./case-format.ts";
import { runSteps, trackPositionAt } from "./stepping.ts";

const ORIGIN: Vec = { x: 0, y: 0 };
const owner = z.array(track.element.extend({ angle: z.number().default(0) }));
const effectParams = { lifetime, owner, emitting: z.array(z.tuple([z.int(), z.int()])), ...sampling };

interface Switchable {
  switchOn(at: Vec): void;
  switchOff(): void;
}

/** Steps an effect along its owner's track. It is switched on or off at the end of a step; step 0 only switches. */
function runEffect<Sample>(
  params: z.infer<z.ZodObject<typeof effectParams>>,
  effect: Switchable & { step(at: Vec, angle: number): void },
  sample: () => Sample,
): Sample[] {
  let current = ORIGIN;
  const advance = (step: number): void => {
    const now = trackPositionAt(params.owner, step);
    current = now ?? current;
    if (!now) effect.switchOff();
    if (step > 0) effect.step(current, params.owner.findLast((leg) => leg.step <= step)?.angle ?? 0);
    for (const [on, off] of params.emitting) {
      if (on === step) effect.switchOn(current);
      if (off === step) effect.switchOff();
    }
  };
  advance(0);
  return runSteps(params, (step) => {
    advance(step);
    return sample();
  });
}

const trail = defineKind(
  z.object({ resolution: z.number(), maxPoints: steps, offset: z.number(), ...effectParams }),
  (params) => {
    const effect = new Trail(params);
    return { samples: runEffect(params, effect, () => ({ points: effect.points.map(toPair) })) };
  },
);

const ghosts = defineKind(z.object({ rate: z.number().positive(), ...effectParams }), (params) => {
  const effect = new Ghosts<Vec>(params);
  const spawned = new Set<(typeof effect.alive)[number]>();
  const recording =
    <Args extends unknown[]>(act: (...args: Args) => void) =>
    (...args: Args): void => {
      act(...args);
      for (const ghost of effect.alive) spawned.add(ghost);
    };
  const watched = {
    step: recording((at: Vec) => effect.step(at)),
    switchOn: recording((at: Vec) => effect.switchOn(at)),
    switchOff: () => effect.switchOff(),
  };
  const samples = runEffect(params, watched, () => ({
    alive: effect.alive.length,
    opacity: effect.alive.map((ghost) => effect.opacity(ghost, 0)),
  }));
  return { samples, spawns: [...spawned].map(({ step, pose }) => ({ step, position: toPair(pose) })) };
});

const mask = z
  .object({
    width: z.int().min(0),
    height: z.int().min(0),
    rgba: z.base64().transform((text) => Buffer.from(text, "base64")),
    position: vec,
    pointEvery: z.int().positive().default(1),
  })
  .refine(({ width, height, rgba }) => rgba.length === width * height * 4, "rgba must hold four bytes for each pixel");

const emission = defineKind(mask, (params) => {
  const spawnPoints = emissionPoints(params, params.position);
  const texture = packPoints(spawnPoints);
  const stored = spawnPoints.map((_, index) => [...(texture?.data.subarray(index * 2, index * 2 + 2) ?? [])] as Pair);
  return {
    emitting: texture !== null,
    count: spawnPoints.length,
    textureSize: [texture?.width ?? 0, texture?.height ?? 0],
    points: stored.filter((_, index) => index % params.pointEvery === 0),
  };
});

export const effectCases = { trail, ghosts, emission };
