import { DT } from "../../shared/core/time.ts";
import { clamp, length } from "../../shared/core/vector.ts";
import { projectileTickAt } from "../../shared/sim/shots/lag-compensation.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import type { ClientProjectile, ClockName } from "./client-projectile.ts";

export interface FrameTime extends Record<ClockName, number> {
  elapsedTicks: number;
  /** The ships as they are drawn, and the player's among them. */
  ships: readonly ShipState[];
  me: ShipState | null;
}

const MAX_EASE_TICKS = 10;
/** A projectile should be on the player's clock this many ticks before it can reach the ship. */
const SETTLE_TICKS = 5;
/** About as far as a ship moves while a projectile catches up with its clock. */
const DANGER_RADIUS = 200;
/** A projectile that is ahead of its clock slows to this share of its speed. It never stops. */
const MIN_PACE = 0.5;

/** Not `frame[name]`, which allocates for each shot in each frame. */
function readClock(frame: FrameTime, name: ClockName): number {
  if (name === "predictedTick") return frame.predictedTick;
  return name === "shipTick" ? frame.shipTick : frame.renderTick;
}

function tickOn(shot: ClientProjectile, clock: number): number {
  return projectileTickAt(clock, shot.delay, shot.firstTick);
}

/**
 * The clock of the targets that it may hit. A player's shot is right for ships and creatures alike, because it carries
 * the creatures' lag. A bot's or turret's is right for only one of them, and ships come first.
 */
function targetClock(shot: ClientProjectile, { ships }: FrameTime): ClockName {
  return shot.creatureLag > 0 || ships.some(({ side }) => side !== shot.friendlySide) ? "shipTick" : "renderTick";
}

/** In how many ticks a projectile could reach the player, or null if it is no danger yet. */
function ticksToDanger(shot: ClientProjectile, { me, predictedTick }: FrameTime): number | null {
  if (!me?.alive || me.side === shot.friendlySide) return null;
  const offsetX = me.x - shot.x;
  const offsetY = me.y - shot.y;
  const gap = length(offsetX, offsetY);
  const step = Math.max(length(shot.moveX, shot.moveY), shot.stats.speed * DT);
  const ticksBehind = tickOn(shot, predictedTick) - shot.drawnTick;
  if (gap > DANGER_RADIUS + step * (ticksBehind + MAX_EASE_TICKS + SETTLE_TICKS)) return null;
  const along = offsetX * shot.headingX + offsetY * shot.headingY;
  const aside = Math.abs(offsetX * shot.headingY - offsetY * shot.headingX);
  const coming = gap < DANGER_RADIUS || shot.lock === me.id || (along > 0 && aside < DANGER_RADIUS);
  return coming ? gap / step : null;
}

function easeOnto(shot: ClientProjectile, clock: ClockName, frame: FrameTime, withinTicks: number): void {
  shot.drawnOn = clock;
  shot.lag = Math.max(0, tickOn(shot, readClock(frame, clock) - frame.elapsedTicks) - shot.drawnTick);
  shot.catchUp = shot.lag / clamp(withinTicks, 2, MAX_EASE_TICKS);
}

/** A projectile is held back until the tick of its launch is drawn, unless it could hit the player. */
export function isDue(shot: ClientProjectile, frame: FrameTime): boolean {
  return readClock(frame, targetClock(shot, frame)) >= shot.drawnTick || ticksToDanger(shot, frame) !== null;
}

/**
 * The tick to draw a projectile at in this frame. It starts at the muzzle and catches up with the clock of its
 * targets or, once it could hit the player, with the player's.
 */
export function tickFor(shot: ClientProjectile, frame: FrameTime): number {
  if (!shot.drawnOn) easeOnto(shot, targetClock(shot, frame), frame, MAX_EASE_TICKS);
  const danger = shot.drawnOn === "predictedTick" ? null : ticksToDanger(shot, frame);
  if (danger !== null) {
    const ticksLeft = shot.drawnTick + danger - tickOn(shot, frame.predictedTick);
    easeOnto(shot, "predictedTick", frame, ticksLeft - SETTLE_TICKS);
  }
  shot.lag = Math.max(0, shot.lag - shot.catchUp * frame.elapsedTicks);
  const wanted = tickOn(shot, readClock(frame, shot.drawnOn as ClockName)) - shot.lag;
  return Math.max(wanted, shot.drawnTick + MIN_PACE * frame.elapsedTicks);
}
