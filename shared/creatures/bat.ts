import { BAT_SIGHT } from "../content/creatures.ts";
import { toward, type Vec } from "../world/vector.ts";
import { cue, type World } from "../world/world.ts";
import type { Creature } from "./creature.ts";
import { followRoute } from "./route.ts";
import { spotPrey } from "./sight.ts";

const UP: Vec = { x: 0, y: -1 };
/** Lines of sight are the dearest thing about a bat, and a twentieth of a second is quick enough to react. */
const LOOKS_EVERY = 3;
const GRIP = 2;

export function batWish(bat: Vec, prey: Vec | null): Vec {
  return prey ? toward(bat, prey) : UP;
}

function holdsCeiling(world: World, bat: Creature): boolean {
  // Looking a little further up finds a sloping ceiling too.
  return (
    !world.terrain.isClear(bat, { x: bat.x, y: bat.y - bat.radius * 2 }) &&
    world.terrain.overlaps(bat, bat.radius + GRIP)
  );
}

/** Where a bat wants to go, or null while it roosts. */
export function guideBat(world: World, bat: Creature): Vec | null {
  if ((world.tick + bat.id) % LOOKS_EVERY === 0 || bat.prey?.alive === false) {
    bat.prey = spotPrey(world, bat, BAT_SIGHT);
  }
  if (bat.prey) {
    if (bat.activity !== "diving") cue(world, "dive", bat, bat.id);
    bat.activity = "diving";
  } else if (bat.route.length > 0) {
    bat.activity = "returning";
    return followRoute(world, bat);
  } else if (bat.activity !== "roosting") {
    bat.activity = holdsCeiling(world, bat) ? "roosting" : "returning";
  }
  world.bodies.setResting(bat, bat.activity === "roosting");
  return bat.activity === "roosting" ? null : batWish(bat, bat.prey);
}
