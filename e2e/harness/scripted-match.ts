import { SHIP } from "../../shared/content/ship.ts";
import { FIRST_SOLO_SIDE } from "../../shared/content/sides.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Match } from "../../shared/match/match.ts";
import { WORKSHOP_MODE } from "../../shared/modes/workshop/definition.ts";
import { addShip, removeShip, spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { step } from "../../shared/sim/step.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { Inputs } from "../../shared/sim/world/input.ts";
import { createWorld, type Mode, shipById, takeEvents, type World } from "../../shared/sim/world/world.ts";

export interface MatchScript {
  map: Pick<ArenaMap, "width" | "height" | "walls" | "spawns">;
  /** Runs before each step, and may change the inputs. */
  beforeStep?(world: World, inputs: Inputs): Inputs;
  /** Runs at the end of each step. */
  afterStep?(world: World): void;
  equipShip?(ship: Ship): void;
}

function heal(world: World): void {
  for (const actor of world.targets.byId.values()) {
    const full = actor.actorType === "ship" ? SHIP.health : actor.maxHealth;
    if (actor.health < full * 0.8) actor.health = full;
  }
  for (const ship of world.ships) if (!ship.alive) spawnShip(world, ship, ship);
}

/** A match that never ends and in which every actor heals, so that a scene stays the same while it is measured. */
export function scriptedMatch({ map: layout, beforeStep, afterStep, equipShip }: MatchScript): Match {
  const map: ArenaMap = {
    ...{ id: "scripted", name: "Scripted", palette: "ember", modes: ["brawl"], core: null },
    ...{ pads: [], roosts: [], sentries: [], paths: [] },
    ...layout,
  };
  const mode: Mode = {
    status: { mode: WORKSHOP_MODE.id, over: false },
    buildRules: WORKSHOP_MODE.buildRules,
    lethalBats: false,
    onDeath() {},
    update(world) {
      afterStep?.(world);
      heal(world);
    },
  };
  const world = createWorld({ map, mode, seed: 1 });
  return {
    world,
    botStrategy: null,
    join({ name }) {
      const seat = world.ships.length;
      const ship = addShip(world, { name, side: FIRST_SOLO_SIDE + seat, bot: false });
      spawnShip(world, ship, map.spawns[seat % map.spawns.length] ?? ship);
      ship.shielded = false;
      equipShip?.(ship);
      return ship;
    },
    leave(id) {
      const ship = shipById(world, id);
      if (ship) removeShip(world, ship);
    },
    advance(inputs) {
      step(world, beforeStep?.(world, inputs) ?? inputs);
      return takeEvents(world);
    },
    teamPing: () => {},
    command: () => "watch-only",
  };
}
