import { z } from "zod";
import { goalAngle, TARGET_SELECTORS, turn, updateInRange } from "../../shared/sim/turrets/targeting.ts";
import { facing, kind, placeAt, sampled, sampling, track, vec } from "./script.ts";

const CHOOSERS = { ...TARGET_SELECTORS, multi: TARGET_SELECTORS.all };
const turret = { ...sampling, position: vec, angle: z.number(), turnFactor: z.number() };

const aim = kind(z.object({ ...turret, target: track }), (params) => {
  let { angle } = params;
  const samples = sampled(params, (step) => {
    const target = placeAt(params.target, step);
    angle = turn(angle, goalAngle(params.position, target ? [target] : []), params.turnFactor);
    return { facing: facing(angle) };
  });
  return { samples };
});

const targeting = kind(
  z.object({
    ...turret,
    range: z.number(),
    mode: z.enum(["first", "weakest", "multi"]),
    mobs: z.array(z.object({ id: z.string(), radius: z.number(), health: z.number(), track })),
  }),
  (params) => {
    const mobs = params.mobs.map((mob) => ({ ...mob, x: 0, y: 0 }));
    let listed: typeof mobs = [];
    let { angle } = params;
    const samples = sampled(params, (step) => {
      const living = mobs.flatMap((mob) => {
        const place = placeAt(mob.track, step);
        return place ? [Object.assign(mob, place)] : [];
      });
      listed = updateInRange(listed, living, params.position, params.range);
      const chosen = CHOOSERS[params.mode](listed);
      angle = turn(angle, goalAngle(params.position, chosen), params.turnFactor);
      return { inRange: listed.map(({ id }) => id), rockets: chosen.map(({ id }) => id), facing: facing(angle) };
    });
    return { samples };
  },
);

export const turretCases = { aim, targeting };
