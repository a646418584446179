import type { View } from "../../client/match/view.ts";
import type { Random } from "../../shared/core/random.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";

export type Dodger = (view: View, home: Vec, nowMs: number) => Intent;

/** Weaves about a point. It turns at random moments, and sometimes boosts. */
export function dodger(random: Random): Dodger {
  let leg = { untilMs: 0, moveX: 0, moveY: 0, boost: false };
  return ({ me }, home, nowMs) => {
    if (me && nowMs >= leg.untilMs) {
      leg = {
        untilMs: nowMs + random.between(120, 320),
        moveX: clamp((home.x - me.x) / 200 + random.between(-0.3, 0.3), -1, 1),
        moveY: Math.sign(home.y - me.y + random.between(-30, 30)),
        boost: random.next() < 0.04,
      };
    }
    return { ...idle(), moveX: leg.moveX, moveY: leg.moveY, boost: leg.boost };
  };
}
