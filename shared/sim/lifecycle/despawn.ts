import type { Actor } from "../world/actors.ts";
import type { World } from "../world/world.ts";

/** Takes an actor out of the arena. Not even a shot that lives in the past can hit it any more. */
export function despawn(world: World, actor: Actor): void {
  actor.alive = false;
  actor.history.lastTick = Number.NEGATIVE_INFINITY;
  world.targets.byId.delete(actor.id);
  if (actor.actorType !== "turret") world.physics.remove(actor);
  // New lists, so that a system which is going through the old one loses nobody.
  if (actor.actorType === "creature") world.creatures = world.creatures.filter((other) => other !== actor);
  if (actor.actorType === "turret") world.turrets = world.turrets.filter((other) => other !== actor);
}
