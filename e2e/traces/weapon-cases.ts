import { z } from "zod";
import { CAVERN } from "../../shared/content/sides.ts";
import { CircleCast } from "../../shared/core/circle-cast.ts";
import { DT } from "../../shared/core/time.ts";
import { Flight } from "../../shared/sim/motions/flight.ts";
import { homing } from "../../shared/sim/motions/homing.ts";
import type { Motion } from "../../shared/sim/motions/motion.ts";
import { sine } from "../../shared/sim/motions/sine.ts";
import { straight } from "../../shared/sim/motions/straight.ts";
import { PositionHistory } from "../../shared/sim/physics/position-history.ts";
import { fly, type Outcome } from "../../shared/sim/weapons/ballistics.ts";
import { castBeam, growBeam, growLaser, traceLaser } from "../../shared/sim/weapons/hitscan.ts";
import { canAddKind } from "../../shared/sim/weapons/weapon.ts";
import {
  kind,
  lifetime,
  obstacles,
  type Pair,
  pair,
  placeAt,
  sampled,
  sampling,
  stage,
  steps,
  track,
  vec,
} from "./script.ts";

const attempt = { step: steps.default(0), allowDuplicates: z.boolean().optional() };
const attempts = z.array(
  z.discriminatedUnion("type", [
    z.object({ ...attempt, type: z.literal("straight"), speed: z.number() }),
    z.object({ ...attempt, type: z.literal("sine"), amplitude: z.number(), frequency: z.number() }),
    z.object({ ...attempt, type: z.literal("homing"), radius: z.number(), strength: z.number() }),
  ]),
);
const muzzle = { position: vec, angle: z.number() };

function motionOf(tried: z.infer<typeof attempts>[number]): Motion {
  if (tried.type === "straight") return straight({ speed: tried.speed });
  if (tried.type === "homing") return homing({ radius: tried.radius, strength: tried.strength });
  return sine({ amplitude: tried.amplitude, frequency: tried.frequency, phase: 0 });
}

/** The attempts up to a step that the weapon accepted. */
function acceptedBy(step: number, tries: z.infer<typeof attempts>): z.infer<typeof attempts> {
  const accepted: z.infer<typeof attempts> = [];
  for (const tried of tries.filter((other) => other.step <= step).sort((a, b) => a.step - b.step)) {
    const kinds = accepted.map(({ type }) => type);
    if (canAddKind(kinds, tried.type, tried.allowDuplicates)) accepted.push(tried);
  }
  return accepted;
}

const projectile = kind(
  z.object({
    ...obstacles,
    radius: z.number(),
    lifetime,
    motions: attempts,
    shots: z.array(z.object({ ...muzzle, step: steps })),
    sampleEvery: z.int().positive(),
  }),
  (params) => {
    const space = stage(params);
    const cast = new CircleCast();
    const shots = params.shots.map(({ step, position, angle }) => {
      const accepted = acceptedBy(step, params.motions);
      const ballistics = { ...params, motions: accepted.map(motionOf), engine: null };
      const flight = Object.assign(new Flight().launchFrom(position, angle, ballistics), space.query);
      const path: Pair[] = [];
      let outcome: Outcome = fly(flight, ballistics, space, cast);
      for (; outcome === "flying"; outcome = fly(flight, ballistics, space, cast)) {
        if (flight.age % params.sampleEvery === 0) path.push(pair(flight));
      }
      return {
        motions: accepted.map(({ type }) => type),
        path,
        outcome: outcome === "collided" ? "hit" : "miss",
        step: flight.age,
        target: space.nameOf(cast),
        position: [cast.pointX, cast.pointY],
      };
    });
    return { shots };
  },
);

const rocket = kind(
  z.object({ ...muzzle, ...sampling, speed: z.number(), drag: z.number(), target: track }),
  (params) => {
    const space = stage({ targets: [], walls: [] });
    const ballistics = { radius: 0, lifetime: Number.POSITIVE_INFINITY, motions: [], engine: params };
    // Its mask is empty, so it collides with nothing.
    const flight = Object.assign(new Flight().launchFrom(params.position, params.angle, ballistics), { lock: 1 });
    let explodedAt = 0;
    const samples = sampled(params, (step) => {
      const place = placeAt(params.target, step);
      space.targets.byId.clear();
      if (place)
        space.targets.byId.set(1, {
          id: 1,
          radius: 0,
          side: CAVERN,
          history: new PositionHistory().reset(0, place.x, place.y),
        });
      if (fly(flight, ballistics, space, new CircleCast()) === "missed") {
        explodedAt = step;
        return null;
      }
      return { position: pair(flight), velocity: [flight.vx, flight.vy], facing: [flight.headingX, flight.headingY] };
    });
    return { samples, explodedAt, position: pair(flight) };
  },
);

const ray = kind(
  z.object({
    ...muzzle,
    ...obstacles,
    ...sampling,
    turnRate: z.number(),
    castSpeed: z.number(),
    maxLength: z.number(),
    firing: z.array(z.tuple([z.number(), z.number()])),
  }),
  (params) => {
    const { position, angle, turnRate, castSpeed, maxLength, firing } = params;
    const space = stage(params);
    let growth = 0;
    const samples = sampled(params, (step) => {
      const held = firing.some(([first, last]) => step >= first && step <= last);
      growth = growBeam(growth, held, maxLength / castSpeed);
      const mouth = { ...position, angle: angle + turnRate * step * DT };
      const { tip, hit } = castBeam(space, mouth, growth * maxLength, space.query);
      return { end: pair(tip), hit: space.nameOf(hit), normal: hit ? pair(hit.normal) : [0, 0] };
    });
    return { samples };
  },
);

const laser = kind(
  z.object({
    ...muzzle,
    ...obstacles,
    ...sampling,
    radius: z.number(),
    lifetime,
    motions: attempts,
    pointEvery: z.int().positive(),
  }),
  (params) => {
    const space = stage(params);
    const mouth = { ...params.position, angle: params.angle };
    const ballistics = { ...params, motions: acceptedBy(0, params.motions).map(motionOf), engine: null };
    let growth = 0;
    const samples = sampled(params, (step) => {
      growth = growLaser(growth, true);
      const { points, tip, hit } = traceLaser(space, mouth, ballistics, { growth, held: step - 1 }, space.query);
      const kept = points.slice(0, -1).filter((_, index) => index % params.pointEvery === 0);
      return { count: points.length, points: kept.map(pair), end: pair(tip), hit: space.nameOf(hit) };
    });
    return { samples };
  },
);

export const weaponCases = { projectile, rocket, ray, laser };
