import { LIMITS } from "../../content/limits.ts";
import { ticks } from "../../core/time.ts";
import type { Hit } from "../world/projectile.ts";
import { emitCue, nextId, type World } from "../world/world.ts";

export function frost(world: World, hit: Hit, values: { radius: number; seconds: number }): void {
  const { radius, seconds } = values;

  const { x, y, source } = hit;
  if (world.slowFields.length >= LIMITS.fields) world.slowFields.shift();
  world.slowFields.push({ id: nextId(world), x, y, radius, side: source.side, endsAt: world.tick + ticks(seconds) });
  emitCue(world, "frost", hit);
}
