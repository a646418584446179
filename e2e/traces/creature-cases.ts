import { z } from "zod";
import { BAT_SIGHT, CREATURES } from "../../shared/content/creatures.ts";
import { CAVERN, TEAMS } from "../../shared/content/sides.ts";
import { DT } from "../../shared/core/time.ts";
import { pointAlong } from "../../shared/core/vector.ts";
import { batDirection } from "../../shared/sim/creatures/bat.ts";
import { withinSight } from "../../shared/sim/creatures/sight.ts";
import { isSlowed } from "../../shared/sim/impacts/slow-fields.ts";
import { PhysicsWorld } from "../../shared/sim/physics/physics-world.ts";
import { effectiveSpeed, steer } from "../../shared/sim/physics/steering.ts";
import { kind, obstacles, type Pair, pair, placeAt, sampled, sampling, stage, track, vec } from "./script.ts";

const flight = z.object({
  ...obstacles,
  ...sampling,
  position: vec,
  speed: z.number(),
  drag: z.number(),
  radius: z.number().positive().default(CREATURES.bat.radius),
  target: track,
});

function flyBat(params: z.infer<typeof flight>): { position: Pair; samples: unknown[] } {
  const bat = { ...params.position, vx: 0, vy: 0, radius: params.radius };
  const bodies = new PhysicsWorld(stage(params).terrain);
  bodies.add(bat, "flyer");
  const samples = sampled(params, (step) => {
    const target = placeAt(params.target, step);
    steer(
      bat,
      batDirection(bat, target && withinSight(bat, target, BAT_SIGHT) ? target : null),
      params.speed,
      params.drag,
    );
    bodies.update();
    return { position: pair(bat), velocity: [bat.vx, bat.vy] };
  });
  return { position: pair(bat), samples };
}

const slow = kind(
  z.object({
    ...sampling,
    fields: z.array(z.object({ position: vec, range: z.number() })),
    mobs: z.array(z.object({ position: vec, angle: z.number(), speed: z.number(), radius: z.number() })),
  }),
  (params) => {
    const fields = params.fields.map(({ position, range }) => ({ ...position, radius: range, side: TEAMS[0] }));
    const mobs = params.mobs.map((mob) => ({ ...mob, ...mob.position, side: CAVERN, slowed: false }));
    const samples = sampled(params, () => ({
      mobs: mobs.map((mob) => {
        Object.assign(mob, pointAlong(mob, mob.angle, effectiveSpeed(mob.speed, mob.slowed) * DT));
        mob.slowed = isSlowed(mob, fields);
        return { speed: effectiveSpeed(mob.speed, mob.slowed), position: pair(mob) };
      }),
    }));
    return { samples };
  },
);

export const creatureCases = {
  bat: kind(flight, (params) => ({ samples: flyBat(params).samples })),
  "bat-wall": kind(flight, (params) => ({ position: flyBat(params).position })),
  slow,
};
