import { z } from "zod";
import { BAT_SIGHT_RANGE, CREATURES } from "../../shared/content/creatures.ts";
import { CAVERN, TEAMS } from "../../shared/content/sides.ts";
import { DT } from "../../shared/core/time.ts";
import { pointAlong } from "../../shared/core/vector.ts";
import { batDirection } from "../../shared/sim/creatures/bat.ts";
import { withinSight } from "../../shared/sim/creatures/sight.ts";
import { isSlowed } from "../../shared/sim/impacts/slow-fields.ts";
import { PhysicsWorld } from "../../shared/sim/physics/physics-world.ts";
import { effectiveSpeed, steer } from "../../shared/sim/physics/steering.ts";
import { defineKind, obstacles, type Pair, sampling, toPair, track, vec } from "./case-format.ts";
import { createObstacleSpace } from "./obstacle-space.ts";
import { runSteps, trackPositionAt } from "./stepping.ts";

const batParams = z.object({
  ...obstacles,
  ...sampling,
  position: vec,
  speed: z.number(),
  drag: z.number(),
  radius: z.number().positive().default(CREATURES.bat.radius),
  target: track,
});

function runBat(params: z.infer<typeof batParams>): { position: Pair; samples: unknown[] } {
  const bat = { ...params.position, vx: 0, vy: 0, radius: params.radius };
  const physics = new PhysicsWorld(createObstacleSpace(params).terrain);
  physics.add(bat, "flyer");
  const samples = runSteps(params, (step) => {
    const target = trackPositionAt(params.target, step);
    steer(
      bat,
      batDirection(bat, target && withinSight(bat, target, BAT_SIGHT_RANGE) ? target : null),
      params.speed,
      params.drag,
    );
    physics.update();
    return { position: toPair(bat), velocity: [bat.vx, bat.vy] };
  });
  return { position: toPair(bat), samples };
}

const slow = defineKind(
  z.object({
    ...sampling,
    fields: z.array(z.object({ position: vec, range: z.number() })),
    mobs: z.array(z.object({ position: vec, angle: z.number(), speed: z.number(), radius: z.number() })),
  }),
  (params) => {
    const fields = params.fields.map(({ position, range }) => ({ ...position, radius: range, side: TEAMS[0] }));
    const mobs = params.mobs.map((mob) => ({ ...mob, ...mob.position, side: CAVERN, slowed: false }));
    const samples = runSteps(params, () => ({
      mobs: mobs.map((mob) => {
        Object.assign(mob, pointAlong(mob, mob.angle, effectiveSpeed(mob.speed, mob.slowed) * DT));
        mob.slowed = isSlowed(mob, fields);
        return { speed: effectiveSpeed(mob.speed, mob.slowed), position: toPair(mob) };
      }),
    }));
    return { samples };
  },
);

export const creatureCases = {
  bat: defineKind(batParams, (params) => ({ samples: runBat(params).samples })),
  "bat-wall": defineKind(batParams, (params) => ({ position: runBat(params).position })),
  slow,
};
