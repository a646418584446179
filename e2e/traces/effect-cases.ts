import { z } from "zod";
import { emissionPoints, packPoints } from "../../client/effects/emission.ts";
import { Ghosts } from "../../client/effects/ghosts.ts";
import { Trail } from "../../client/effects/trail.ts";
import type { Vec } from "../../shared/core/vector.ts";
import { kind, lifetime, type Pair, pair, placeAt, sampled, sampling, steps, track, vec } from "./script.ts";

const NOWHERE: Vec = { x: 0, y: 0 };
const owner = z.array(track.element.extend({ angle: z.number().default(0) }));
const switched = { lifetime, owner, emitting: z.array(z.tuple([z.int(), z.int()])), ...sampling };

interface Switchable {
  switchOn(at: Vec): void;
  switchOff(): void;
}

/** Steps an effect behind its scripted owner. Switches come at the end of their step, and step 0 has only those. */
function follow<Sample>(
  params: z.infer<z.ZodObject<typeof switched>>,
  effect: Switchable & { step(at: Vec, angle: number): void },
  sample: () => Sample,
): Sample[] {
  let place = NOWHERE;
  const advance = (step: number): void => {
    const now = placeAt(params.owner, step);
    place = now ?? place;
    if (!now) effect.switchOff();
    if (step > 0) effect.step(place, params.owner.findLast((leg) => leg.step <= step)?.angle ?? 0);
    for (const [on, off] of params.emitting) {
      if (on === step) effect.switchOn(place);
      if (off === step) effect.switchOff();
    }
  };
  advance(0);
  return sampled(params, (step) => {
    advance(step);
    return sample();
  });
}

const trail = kind(
  z.object({ resolution: z.number(), maxPoints: steps, offset: z.number(), ...switched }),
  (params) => {
    const effect = new Trail(params);
    return { samples: follow(params, effect, () => ({ points: effect.points.map(pair) })) };
  },
);

const ghosts = kind(z.object({ rate: z.number().positive(), ...switched }), (params) => {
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
  const samples = follow(params, watched, () => ({
    alive: effect.alive.length,
    opacity: effect.alive.map((ghost) => effect.opacity(ghost, 0)),
  }));
  return { samples, spawns: [...spawned].map(({ step, pose }) => ({ step, position: pair(pose) })) };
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

const emission = kind(mask, (params) => {
  const lit = emissionPoints(params, params.position);
  const texture = packPoints(lit);
  const stored = lit.map((_, index) => [...(texture?.data.subarray(index * 2, index * 2 + 2) ?? [])] as Pair);
  return {
    emitting: texture !== null,
    count: lit.length,
    textureSize: [texture?.width ?? 0, texture?.height ?? 0],
    points: stored.filter((_, index) => index % params.pointEvery === 0),
  };
});

export const effectCases = { trail, ghosts, emission };
