import { TICK_RATE } from "../../core/time.ts";
import type { GunState } from "./gun-state.ts";
import { growBeam, growLaser } from "./hitscan.ts";
import { isRay, type WeaponStats } from "./weapon-stats.ts";

const COOLDOWN_UNITS_PER_TICK = 1000;

/** One tick of a trigger that fires `rate` times a second. True when it fires. */
export function stepTrigger(gun: Pick<GunState, "cooldown">, held: boolean, rate: number): boolean {
  if (gun.cooldown > 0) gun.cooldown -= COOLDOWN_UNITS_PER_TICK;
  if (gun.cooldown > 0) return false;
  // While held, the remainder carries over, which keeps the average rate exact. Releasing the trigger discards it.
  gun.cooldown = held ? gun.cooldown + Math.round((COOLDOWN_UNITS_PER_TICK * TICK_RATE) / rate) : 0;
  return held;
}

/** One tick of a ship's gun. True when a volley of projectiles leaves it. */
export function stepGun(gun: GunState, stats: WeaponStats, held: boolean, tick: number): boolean {
  if (!isRay(stats)) {
    gun.rayGrowth = 0;
    return stepTrigger(gun, held, stats.rate);
  }
  if (held && gun.rayGrowth === 0) gun.rayStartedAt = tick;
  gun.rayGrowth =
    stats.flight === "beam" ? growBeam(gun.rayGrowth, held, stats.lifetime) : growLaser(gun.rayGrowth, held);
  return false;
}
