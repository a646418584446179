import type { CreatureKind } from "../content/creatures.ts";
import type { PartId } from "../content/parts.ts";
import { FIRST_SOLO_SIDE } from "../content/sides.ts";
import type { TurretKind } from "../content/turrets.ts";
import { ticks } from "../core/time.ts";
import type { ArenaMap, Polygon } from "../maps/arena-map.ts";
import { rectangle } from "../maps/terrain.ts";
import { DEFAULT_MODE } from "../modes/registry.ts";
import { WORKSHOP_MODE } from "../modes/workshop/definition.ts";
import { addCreature } from "../sim/lifecycle/spawn-creature.ts";
import { addShip, spawnShip } from "../sim/lifecycle/spawn-ship.ts";
import { step } from "../sim/step.ts";
import { addTurret } from "../sim/turrets/spawn-turret.ts";
import { weaponOf } from "../sim/weapons/weapon.ts";
import type { Ship, SpawnOptions } from "../sim/world/actors.ts";
import type { GameEvent } from "../sim/world/events.ts";
import { type Input, idle } from "../sim/world/input.ts";
import { createWorld, type Mode, takeEvents } from "../sim/world/world.ts";

type Point = [number, number];

export function openMap(overrides: Partial<ArenaMap> = {}): ArenaMap {
  return {
    id: "open",
    name: "Open",
    width: 3000,
    height: 2000,
    palette: "ember",
    modes: [DEFAULT_MODE.id],
    walls: [],
    spawns: [{ x: 200, y: 1000, team: null }],
    pads: [],
    roosts: [],
    sentries: [],
    core: null,
    paths: [],
    ...overrides,
  };
}

export function pillar([x, y]: Point, width = 40, height = 300): Polygon {
  return rectangle(x - width / 2, y - height / 2, x + width / 2, y + height / 2);
}

/** A world with no mode rules, and helpers that add entities and run the simulation. */
export function scene({ lethalBats = false, ...map }: Partial<ArenaMap> & { lethalBats?: boolean } = {}) {
  const core = { damage: 0 };
  const mode: Mode = {
    status: { mode: WORKSHOP_MODE.id, over: false },
    buildRules: WORKSHOP_MODE.buildRules,
    lethalBats,
    update() {},
    onDeath() {},
    onCoreHit(_, damage) {
      core.damage += damage;
    },
  };
  const world = createWorld({ map: openMap(map), mode, seed: 1 });
  const inputs = new Map<number, Input>();
  const events: GameEvent[] = [];
  return {
    world,
    core,
    ship([x, y]: Point, parts: PartId[] = [], side = FIRST_SOLO_SIDE + world.ships.length) {
      const ship = addShip(world, { name: `Ship ${world.ships.length + 1}`, side, bot: false });
      spawnShip(world, ship, { x, y });
      ship.shielded = false;
      ship.weapon = weaponOf(parts);
      return ship;
    },
    creature: (kind: CreatureKind, [x, y]: Point, options?: SpawnOptions) =>
      addCreature(world, kind, { x, y }, options),
    turret: (kind: TurretKind, [x, y]: Point, builder: Ship | null = null) => addTurret(world, kind, { x, y }, builder),
    /** The ship repeats this input until it is given another. */
    hold(ship: Ship, input: Partial<Input>) {
      inputs.set(ship.id, { ...idle(), ...input });
    },
    run(span: { seconds: number } | { ticks: number }, eachTick?: () => void) {
      const count = "ticks" in span ? span.ticks : ticks(span.seconds);
      for (let left = count; left > 0; left--) {
        step(world, inputs);
        events.push(...takeEvents(world));
        eachTick?.();
      }
    },
    /** Every event of a type so far. */
    happened: <T extends GameEvent["type"]>(type: T) =>
      events.filter((event): event is Extract<GameEvent, { type: T }> => event.type === type),
  };
}
