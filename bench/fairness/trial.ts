import type { View } from "../../client/match/view.ts";
import type { NetStats } from "../../client/net/net-stats.ts";
import type { MatchScript } from "../../e2e/harness/scripted-match.ts";
import { SHIP } from "../../shared/content/ship.ts";
import type { Random } from "../../shared/core/random.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";
import type { World } from "../../shared/sim/world/world.ts";

/** A call is close when the attacker's outline comes within two radii of the target's centre, on either side's account. */
export const CLOSE = 2 * SHIP.radius;

export type CaseName = "myProjectiles" | "myRays" | "projectilesAtMe" | "bites";

export interface Call {
  case: CaseName;
  sawHit: boolean;
  serverHit: boolean;
  /** The moments that decided it, by `performance.now()`. */
  atMs: readonly number[];
  tooLate?: boolean;
}

export interface Frame {
  nowMs: number;
  view: View;
  stats: NetStats;
}

/** One room's experiment. The clients' side of it reads nothing but their views. */
export interface Trial {
  script: MatchScript;
  players: number;
  spectators?: number;
  steer(seat: number, view: View, nowMs: number): Intent;
  /** What every client of the room drew in one frame: players first, then spectators. */
  see(frames: readonly Frame[]): void;
  /** What the server did in one tick. */
  witness(world: World, events: readonly GameEvent[]): void;
  calls(): Call[];
}

/** Weaves about a spot, turning at unforeseeable moments and boosting now and then. */
export function dodger(random: Random): (view: View, home: Vec, nowMs: number) => Intent {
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
