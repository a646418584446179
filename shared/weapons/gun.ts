import { TICK_RATE } from "../world/time.ts";
import { type Ammo, isRay } from "./ammo.ts";
import { growBeam, growLaser } from "./rays.ts";

/** All that the trigger reads and writes. With this and the inputs, a client knows when the server will fire. */
export interface Gun {
  /** In thousandths of a tick: whole numbers, so that server and client agree, yet fine enough for any rate. */
  cooldown: number;
  rayGrowth: number;
  rayBegan: number;
}

const TICK = 1000;

/** One tick of a trigger that fires `rate` times a second. True when it fires. */
export function pullTrigger(gun: Pick<Gun, "cooldown">, held: boolean, rate: number): boolean {
  if (gun.cooldown > 0) gun.cooldown -= TICK;
  if (gun.cooldown > 0) return false;
  // Holding carries the leftover into the next wait, which keeps the average rate. Letting go forfeits it.
  gun.cooldown = held ? gun.cooldown + Math.round((TICK * TICK_RATE) / rate) : 0;
  return held;
}

/** One tick of a ship's gun. True when a volley of projectiles leaves it. */
export function workGun(gun: Gun, ammo: Ammo, held: boolean, tick: number): boolean {
  if (!isRay(ammo)) {
    gun.rayGrowth = 0;
    return pullTrigger(gun, held, ammo.rate);
  }
  if (held && gun.rayGrowth === 0) gun.rayBegan = tick;
  gun.rayGrowth =
    ammo.flight === "beam" ? growBeam(gun.rayGrowth, held, ammo.lifetime) : growLaser(gun.rayGrowth, held);
  return false;
}
