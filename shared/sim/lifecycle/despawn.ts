import type { Actor } from "../world/actors.ts";
import type { World } from "../world/world.ts";

/** It no longer collides, and even a lag-compensated shot can't hit it. */
export function removeBody(world: World, actor: Actor): void {
  actor.history.lastTick = Number.NEGATIVE_INFINITY;
  world.targets.byId.delete(actor.id);
  if (actor.actorType !== "turret") world.physics.remove(actor);
}

/** Removes an actor from the arena. */
export function despawn(world: World, actor: Actor): void {
  actor.alive = false;
  removeBody(world, actor);
  // Replace the arrays, so that a loop over the old one doesn't skip an element.
  if (actor.actorType === "creature") world.creatures = world.creatures.filter((other) => other !== actor);
  if (actor.actorType === "turret") world.turrets = world.turrets.filter((other) => other !== actor);
}
