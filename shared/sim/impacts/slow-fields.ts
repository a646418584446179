import type { Side } from "../../content/sides.ts";
import { TURRETS } from "../../content/turrets.ts";
import type { Circle } from "../../core/vector.ts";
import type { Creature, Ship } from "../world/actors.ts";
import type { World } from "../world/world.ts";

type SlowField = Circle & { side: Side };

/** Recomputed each tick, so slow fields don't stack and no speed has to be restored. */
export function isSlowed(body: Circle & { side: Side }, fields: readonly SlowField[]): boolean {
  const { x, y, radius, side } = body;
  // Here `for...of` allocates at every step.
  for (let index = 0; index < fields.length; index++) {
    const field = fields[index] as SlowField;
    if (field.side === side) continue;
    const dx = field.x - x;
    const dy = field.y - y;
    const reach = field.radius + radius;
    if (dx * dx + dy * dy < reach * reach) return true;
  }
  return false;
}

export function applySlowFields(world: World): void {
  if (world.slowFields.some(({ endsAt }) => endsAt <= world.tick)) {
    world.slowFields = world.slowFields.filter(({ endsAt }) => endsAt > world.tick);
  }
  const fields: SlowField[] = [...world.slowFields];
  for (const { kind, x, y, range, side } of world.turrets) {
    if (TURRETS[kind].slows) fields.push({ x, y, radius: range, side });
  }
  const apply = (body: Ship | Creature): void => {
    body.slowed = body.alive && isSlowed(body, fields);
  };
  world.ships.forEach(apply);
  world.creatures.forEach(apply);
}
