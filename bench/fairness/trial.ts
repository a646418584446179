import type { View } from "../../client/match/view.ts";
import type { NetStats } from "../../client/net/net-stats.ts";
import type { MatchScript } from "../../e2e/harness/scripted-match.ts";
import { SHIP } from "../../shared/content/ship.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Intent } from "../../shared/sim/world/input.ts";
import type { World } from "../../shared/sim/world/world.ts";

/** A call is close when the attacker's outline comes within two radii of the target's centre, on screen or server. */
export const CLOSE = 2 * SHIP.radius;

export type CaseName = "myProjectiles" | "myRays" | "projectilesAtMe" | "bites";

/** One close call: whether a screen showed a hit, and whether the server counted one. */
export interface Call {
  case: CaseName;
  /** The player whose screen it was. */
  seat: number;
  sawHit: boolean;
  serverHit: boolean;
  /** The moments that decided it. */
  atMs: readonly number[];
  /** For a projectile, how long it was on the screen before it arrived. */
  visibleMs?: number;
}

export interface Sample {
  value: number;
  atMs: number;
}

export interface Frame {
  nowMs: number;
  view: View;
  stats: NetStats;
}

/** One room's scene, and how it is judged. Its clients read nothing but their views. */
export interface Trial {
  script: MatchScript;
  players: number;
  spectators?: number;
  steer(seat: number, view: View, nowMs: number): Intent;
  /** Takes what every client of the room drew in one frame: players first, then spectators. */
  onFrame(frames: readonly Frame[]): void;
  /** Takes what the server did in one tick. */
  onTick(world: World, events: readonly GameEvent[], nowMs: number): void;
  calls(): Call[];
}
