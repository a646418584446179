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
import { defineKind, lifetime, obstacles, type Pair, sampling, steps, toPair, track, vec } from "./case-format.ts";
import { createObstacleSpace } from "./obstacle-space.ts";
import { runSteps, trackPositionAt } from "./stepping.ts";

const attempt = { step: steps.default(0), allowDuplicates: z.boolean().optional() };
const attempts = z.array(
  z.discriminatedUnion("type", [
    z.object({ ...attempt, type: z.literal("straight"), speed: z.number() }),
    z.object({ ...attempt, type: z.literal("sine"), amplitude: z.number(), frequency: z.number() }),
    z.object({ ...attempt, type: z.literal("homing"), radius: z.number(), strength: z.number() }),
  ]),
);
const muzzle = { position: vec, angle: z.number() };

function motionOf(candidate: z.infer<typeof attempts>[number]): Motion {
  if (candidate.type === "straight") return straight({ speed: candidate.speed });
  if (candidate.type === "homing") return homing({ radius: candidate.radius, strength: candidate.strength });
  return sine({ amplitude: candidate.amplitude, frequency: candidate.frequency, phase: 0 });
}

/** The motions that the weapon has accepted by the given step, in order. */
function acceptedBy(step: number, candidates: z.infer<typeof attempts>): z.infer<typeof attempts> {
  const accepted: z.infer<typeof attempts> = [];
  for (const candidate of candidates.filter((other) => other.step <= step).sort((a, b) => a.step - b.step)) {
    const kinds = accepted.map(({ type }) => type);
    if (canAddKind(kinds, candidate.type, candidate.allowDuplicates)) accepted.push(candidate);
  }
  return accepted;
}

const projectile = defineKind(
  z.object({
    ...obstacles,
    radius: z.number(),
    lifetime,
    motions: attempts,
    shots: z.array(z.object({ ...muzzle, step: steps })),
    sampleEvery: z.int().positive(),
  }),
  (params) => {
    const space = createObstacleSpace(params);
    const cast = new CircleCast();
    const shots = params.shots.map(({ step, position, angle }) => {
      const accepted = acceptedBy(step, params.motions);
      const ballistics = { ...params, motions: accepted.map(motionOf), engine: null };
      const flight = Object.assign(new Flight().launchFrom(position, angle, ballistics), space.query);
      const path: Pair[] = [];
      let outcome: Outcome = fly(flight, ballistics, space, cast);
      for (; outcome === "flying"; outcome = fly(flight, ballistics, space, cast)) {
        if (flight.age % params.sampleEvery === 0) path.push(toPair(flight));
      }
      return {
        motions: accepted.map(({ type }) => type),
        path,
        outcome: outcome === "collided" ? "hit" : "miss",
        step: flight.age,
        target: space.caseIdOf(cast),
        position: [cast.pointX, cast.pointY],
      };
    });
    return { shots };
  },
);

const rocket = defineKind(
  z.object({ ...muzzle, ...sampling, speed: z.number(), drag: z.number(), target: track }),
  (params) => {
    const space = createObstacleSpace({ targets: [], walls: [] });
    const ballistics = { radius: 0, lifetime: Number.POSITIVE_INFINITY, motions: [], engine: params };
    // It is on its target's side, so it collides with nothing.
    const flight = Object.assign(new Flight().launchFrom(params.position, params.angle, ballistics), { lock: 1 });
    let explodedAt = 0;
    const samples = runSteps(params, (step) => {
      const current = trackPositionAt(params.target, step);
      space.targets.byId.clear();
      if (current)
        space.targets.byId.set(1, {
          id: 1,
          radius: 0,
          side: CAVERN,
          history: new PositionHistory().reset(0, current.x, current.y),
        });
      if (fly(flight, ballistics, space, new CircleCast()) === "missed") {
        explodedAt = step;
        return null;
      }
      return { position: toPair(flight), velocity: [flight.vx, flight.vy], facing: [flight.headingX, flight.headingY] };
    });
    return { samples, explodedAt, position: toPair(flight) };
  },
);

const ray = defineKind(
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
    const space = createObstacleSpace(params);
    let growth = 0;
    const samples = runSteps(params, (step) => {
      const held = firing.some(([first, last]) => step >= first && step <= last);
      growth = growBeam(growth, held, maxLength / castSpeed);
      const origin = { ...position, angle: angle + turnRate * step * DT };
      const { tip, hit } = castBeam(space, origin, growth * maxLength, space.query);
      return { end: toPair(tip), hit: space.caseIdOf(hit), normal: hit ? toPair(hit.normal) : [0, 0] };
    });
    return { samples };
  },
);

const laser = defineKind(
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
    const space = createObstacleSpace(params);
    const origin = { ...params.position, angle: params.angle };
    const ballistics = { ...params, motions: acceptedBy(0, params.motions).map(motionOf), engine: null };
    let growth = 0;
    const samples = runSteps(params, (step) => {
      growth = growLaser(growth, true);
      const { points, tip, hit } = traceLaser(space, origin, ballistics, { growth, held: step - 1 }, space.query);
      const kept = points.slice(0, -1).filter((_, index) => index % params.pointEvery === 0);
      return { count: points.length, points: kept.map(toPair), end: toPair(tip), hit: space.caseIdOf(hit) };
    });
    return { samples };
  },
);

export const weaponCases = { projectile, rocket, ray, laser };
