import type { Actor } from "../world/actors.ts";
import type { World } from "../world/world.ts";

/** Removes an actor from the arena. Even a lag-compensated shot can no longer hit it. */
export function despawn(world: World, actor: Actor): void {
  actor.alive = false;
  actor.history.lastTick = Number.NEGATIVE_INFINITY;
  world.targets.byId.delete(actor.id);
  if (actor.actorType !== "turret") world.physics.remove(actor);
  // Replace the arrays, so that a loop over the old one doesn't skip an element.
  if (actor.actorType === "creature") world.creatures = world.creatures.filter((other) => other !== actor);
  if (actor.actorType === "turret") world.turrets = world.turrets.filter((other) => other !== actor);
}
