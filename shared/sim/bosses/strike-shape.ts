// Where a strike reaches. The server hurts by these shapes, a client draws them, and a bot leaves them.
import type { Weapon } from "../../content/parts.ts";
import { angleTo, clamp, distance, type Vec, wrapAngle } from "../../core/vector.ts";
import type { Terrain } from "../../maps/terrain.ts";
import { TargetIndex } from "../physics/target-index.ts";
import { type Ray, traceLaser } from "../weapons/hitscan.ts";
import { muzzlesOf } from "../weapons/weapon.ts";
import { weaponStats } from "../weapons/weapon-stats.ts";
import type { CreatureState, Strike } from "../world/entity-states.ts";

const NO_TARGETS = new TargetIndex(1, 1);
const NO_QUERY = { friendlySide: 0, tick: 0, ignoredId: 0 };

/** The weapon of a strike that is a sweep of lasers. Null for a shockwave. */
export function sweepWeaponOf({ attack }: CreatureState): Weapon | null {
  return attack?.emitter === "laser" ? attack : null;
}

/** A sweep's lasers at a tick, which may be fractional. Only rock stops them. */
export function sweepRays(terrain: Terrain, from: Vec, weapon: Weapon, strike: Strike, tick: number): Ray[] {
  const { beginsAt, endsAt, angle, turn, range } = strike;
  const stats = weaponStats(weapon);
  const aim = angle + turn * clamp((tick - beginsAt) / (endsAt - beginsAt || 1), 0, 1);
  const extent = { growth: range / (stats.speed * stats.lifetime), held: Math.round(tick - beginsAt) };
  const space = { terrain, targets: NO_TARGETS };
  return muzzlesOf(weapon).map((muzzle) =>
    traceLaser(space, { x: from.x, y: from.y, angle: aim + muzzle.angle }, stats, extent, NO_QUERY),
  );
}

/** Whether a strike that has not ended by `tick` covers a spot, or comes within `margin` of it. */
export function isThreatened(terrain: Terrain, boss: CreatureState, tick: number, spot: Vec, margin: number): boolean {
  const { strike } = boss;
  const gap = distance(boss, spot);
  if (!strike || tick > strike.endsAt || gap > strike.range + margin || !terrain.isClear(boss, spot)) return false;
  const weapon = sweepWeaponOf(boss);
  if (!weapon) return true;
  const offMiddle = angleTo(boss, spot) - strike.angle - strike.turn / 2;
  const halfWidth = Math.abs(strike.turn) / 2 + margin / gap;
  return muzzlesOf(weapon).some(({ angle }) => Math.abs(wrapAngle(offMiddle - angle)) < halfWidth);
}
