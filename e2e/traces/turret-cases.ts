import { z } from "zod";
import { addEntered, dropLost, goalAngle, TARGET_SELECTORS, turnToward } from "../../shared/sim/turrets/targeting.ts";
import { defineKind, facing, sampling, track, vec } from "./case-format.ts";
import { runSteps, trackPositionAt } from "./stepping.ts";

const SELECTORS = { ...TARGET_SELECTORS, multi: TARGET_SELECTORS.all };
const turret = { ...sampling, position: vec, angle: z.number(), turnFactor: z.number() };

const aim = defineKind(z.object({ ...turret, target: track }), (params) => {
  let { angle } = params;
  const samples = runSteps(params, (step) => {
    const target = trackPositionAt(params.target, step);
    angle = turnToward(angle, goalAngle(params.position, target ? [target] : []), params.turnFactor);
    return { facing: facing(angle) };
  });
  return { samples };
});

const targeting = defineKind(
  z.object({
    ...turret,
    range: z.number(),
    mode: z.enum(["first", "weakest", "multi"]),
    mobs: z.array(z.object({ id: z.string(), radius: z.number(), health: z.number(), track })),
  }),
  (params) => {
    const mobs = params.mobs.map((mob) => ({ ...mob, x: 0, y: 0 }));
    const listed: typeof mobs = [];
    let { angle } = params;
    const samples = runSteps(params, (step) => {
      const living = mobs.flatMap((mob) => {
        const current = trackPositionAt(mob.track, step);
        return current ? [Object.assign(mob, current)] : [];
      });
      dropLost(listed, params.position, params.range, (enemy) => living.includes(enemy));
      addEntered(listed, params.position, params.range, living);
      const chosen = SELECTORS[params.mode](listed, () => true);
      angle = turnToward(angle, goalAngle(params.position, chosen), params.turnFactor);
      return { inRange: listed.map(({ id }) => id), rockets: chosen.map(({ id }) => id), facing: facing(angle) };
    });
    return { samples };
  },
);

export const turretCases = { aim, targeting };
