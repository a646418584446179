// Which clock a shot is drawn on. The server tests a shot at tick T against targets as they were at T − delay,
// so to show it meeting a target that is drawn at some tick, it must be drawn at that tick plus its delay.
import { inMask } from "../../shared/content/sides.ts";
import { DT } from "../../shared/core/time.ts";
import { clamp, length } from "../../shared/core/vector.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import type { ClientProjectile } from "./client-projectile.ts";

export interface FrameTime {
  /** The clock of the player's ship, and that of everything else. */
  predictedTick: number;
  renderTick: number;
  elapsedTicks: number;
  /** The player's ship as it is drawn. */
  me: ShipState | null;
}

const LONGEST_EASE = 10;
/** A shot should be on the ship's clock this many ticks before it gets there. */
const SETTLED_BEFORE = 5;
/** About as far as a ship gets while a shot catches up with its clock. */
const DANGER_RADIUS = 200;

/** In how many ticks a shot could reach the player, or null if it is no danger yet. */
function ticksToDanger(shot: ClientProjectile, { me, predictedTick }: FrameTime): number | null {
  if (!me?.alive || !inMask(shot.mask, me.side)) return null;
  const offsetX = me.x - shot.x;
  const offsetY = me.y - shot.y;
  const gap = length(offsetX, offsetY);
  const stride = Math.max(length(shot.moveX, shot.moveY), shot.stats.speed * DT);
  if (gap > DANGER_RADIUS + stride * (predictedTick + shot.delay - shot.drawnTick + LONGEST_EASE + SETTLED_BEFORE))
    return null;
  const along = offsetX * shot.headingX + offsetY * shot.headingY;
  const aside = Math.abs(offsetX * shot.headingY - offsetY * shot.headingX);
  const coming = gap < DANGER_RADIUS || shot.lock === me.id || (along > 0 && aside < DANGER_RADIUS);
  return coming ? gap / stride : null;
}

function easeOnto(
  shot: ClientProjectile,
  timing: "renderTick" | "predictedTick",
  moment: FrameTime,
  within: number,
): void {
  shot.timing = timing;
  shot.lag = Math.max(0, moment[timing] - moment.elapsedTicks + shot.delay - shot.drawnTick);
  shot.catchUp = shot.lag / clamp(within, 2, LONGEST_EASE);
}

/** A shot is held back until its shooter is seen to fire, unless every moment of warning counts. */
export function isDue(shot: ClientProjectile, moment: FrameTime): boolean {
  return moment.renderTick >= shot.drawnTick || ticksToDanger(shot, moment) !== null;
}

/**
 * The tick to draw a shot at in this frame. It leaves the muzzle and eases forward onto
 * the clock of the targets that the player sees or, once it could hurt the player, onto the ship's own.
 */
export function tickFor(shot: ClientProjectile, moment: FrameTime): number {
  if (shot.timing === "waiting") easeOnto(shot, "renderTick", moment, LONGEST_EASE);
  const danger = shot.timing === "renderTick" ? ticksToDanger(shot, moment) : null;
  if (danger !== null) {
    const arrival = shot.drawnTick + danger;
    easeOnto(shot, "predictedTick", moment, arrival - (moment.predictedTick + shot.delay) - SETTLED_BEFORE);
  }
  shot.lag = Math.max(0, shot.lag - shot.catchUp * moment.elapsedTicks);
  return (shot.timing === "predictedTick" ? moment.predictedTick : moment.renderTick) + shot.delay - shot.lag;
}
