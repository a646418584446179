import { BAT_SIGHT_RANGE } from "../../content/creatures.ts";
import { toward, type Vec } from "../../core/vector.ts";
import type { Creature } from "../world/actors.ts";
import { emitCue, type World } from "../world/world.ts";
import { followRoute } from "./route.ts";
import { findVisibleShip } from "./sight.ts";

const UP: Vec = { x: 0, y: -1 };
/** Line-of-sight tests are a bat's main cost, and 20 a second are enough. */
const SIGHT_CHECK_TICKS = 3;
const CEILING_TOLERANCE = 2;

export function batDirection(bat: Vec, target: Vec | null): Vec {
  return target ? toward(bat, target) : UP;
}

function touchesCeiling(world: World, bat: Creature): boolean {
  // Looking a little further up finds a sloping ceiling too.
  return (
    !world.terrain.isClear(bat, { x: bat.x, y: bat.y - bat.radius * 2 }) &&
    world.terrain.overlaps(bat, bat.radius + CEILING_TOLERANCE)
  );
}

/** Where a bat wants to go, or null while it roosts. */
export function steerBat(world: World, bat: Creature): Vec | null {
  if ((world.tick + bat.id) % SIGHT_CHECK_TICKS === 0 || bat.target?.alive === false) {
    bat.target = findVisibleShip(world, bat, BAT_SIGHT_RANGE);
  }
  if (bat.target) {
    if (bat.activity !== "diving") emitCue(world, "dive", bat, bat.id);
    bat.activity = "diving";
    // A chase leads away from the route, and is no sign of being stuck.
    bat.progress.gap = Infinity;
  } else if (bat.route.length > 0) {
    bat.activity = "returning";
    return followRoute(world, bat);
  } else if (bat.activity !== "roosting") {
    bat.activity = touchesCeiling(world, bat) ? "roosting" : "returning";
  }
  world.physics.setResting(bat, bat.activity === "roosting");
  return bat.activity === "roosting" ? null : batDirection(bat, bat.target);
}
