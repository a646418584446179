import { clamp } from "../../core/vector.ts";
import { type Inputs, idle } from "../world/input.ts";
import { MAX_REWIND_TICKS } from "../world/net-timing.ts";
import { emitCue, type World } from "../world/world.ts";
import { moveShip } from "./move-ship.ts";

export function steerShips(world: World, inputs: Inputs): void {
  for (const ship of world.ships) {
    if (!ship.alive) continue;
    const input = inputs.get(ship.id);
    ship.delay = clamp(input?.delay ?? ship.delay, 0, MAX_REWIND_TICKS);
    ship.creatureLag = input?.creatureLag ?? ship.creatureLag;
    world.maxDelay = Math.max(world.maxDelay, ship.delay + ship.creatureLag);
    ship.firing = input?.fire ?? false;
    if (ship.firing || world.tick >= ship.shieldEndsAt) ship.shielded = false;
    if (moveShip(ship, input ?? idle(ship.aim), world.terrain, world.turrets)) emitCue(world, "boost", ship, ship.id);
  }
}
