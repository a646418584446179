import type { World } from "./world.ts";

/** A bit-exact hash of the world's state. Hashes are comparable only on the same JavaScript engine. */
export function stateHash(world: World): string {
  const numbers = [world.tick, world.random.state, world.lastId, world.lastShotId];
  for (const { x, y, vx, vy, health, embers, kills } of world.ships) numbers.push(x, y, vx, vy, health, embers, kills);
  for (const { x, y, vx, vy, health } of world.creatures) numbers.push(x, y, vx, vy, health);
  for (const { x, y, aim, health } of world.turrets) numbers.push(x, y, aim, health);
  for (const { id, x, y } of [...world.projectiles, ...world.pickups, ...world.slowFields]) numbers.push(id, x, y);
  let hash = 0x811c9dc5;
  for (const byte of new Uint8Array(Float64Array.from(numbers).buffer)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
