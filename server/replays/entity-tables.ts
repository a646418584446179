// The recorded columns of each kind of entity. Add columns freely, but never rename one or change what it means.
import { SHIP } from "../../shared/content/ship.ts";
import { modeOf } from "../../shared/modes/registry.ts";
import type { ChunkWriter } from "../../shared/replay/chunk-writer.ts";
import type { TableWriter } from "../../shared/replay/table-writer.ts";
import type { Creature, Pickup, Ship, SpawnWarning, Turret } from "../../shared/sim/world/actors.ts";
import type { Entity, SlowFieldState } from "../../shared/sim/world/entity-states.ts";
import type { ModeStatus, World } from "../../shared/sim/world/world.ts";
import { EntityTracks, type Tracks } from "./entity-tracks.ts";

/** The interval of something that does not change while it exists. */
const NEVER = 2 ** 29;

function writeShip(table: TableWriter, tick: number, ship: Ship): void {
  table.row(tick, ship.id);
  table.linear("x", ship.x, 4);
  table.linear("y", ship.y, 4);
  table.angle("aim", ship.aim, 512);
  table.step("health", Math.ceil(ship.health));
  table.flag("alive", ship.alive);
  table.flag("boosting", ship.boosting);
  table.flag("slowed", ship.slowed);
  table.flag("shielded", ship.shielded);
  table.step("spawnedAt", ship.spawnedAt);
}

/** What changes seldom about a ship, under the ship's id. */
function writePilot(table: TableWriter, tick: number, ship: Ship, reviveReach: number): void {
  table.row(tick, ship.id);
  table.step("side", ship.side);
  table.flag("bot", ship.bot);
  table.json("weapon", ship.weapon);
  table.step("maxHealth", SHIP.health);
  table.step("reviveReach", reviveReach);
  table.step("respawnAt", ship.respawnAt);
  table.step("embers", ship.embers);
  table.step("kills", ship.kills);
  table.step("deaths", ship.deaths);
  table.step("creatureKills", ship.creatureKills);
  table.step("weaponDamage", ship.weaponDamage);
  table.step("turretDamage", ship.turretDamage);
}

function writeCreature(table: TableWriter, tick: number, creature: Creature): void {
  table.row(tick, creature.id);
  table.linear("x", creature.x);
  table.linear("y", creature.y);
  table.angle("facing", creature.facing, 128);
  table.json("kind", creature.kind);
  table.step("health", Math.ceil(creature.health));
  table.step("maxHealth", Math.ceil(creature.maxHealth));
  table.json("activity", creature.activity);
  table.json("attack", creature.attack);
  table.json("strike", creature.strike);
  table.flag("slowed", creature.slowed);
  table.step("side", creature.side);
}

function writeTurret(table: TableWriter, tick: number, turret: Turret): void {
  writePosition(table, tick, turret);
  table.angle("aim", turret.aim, 128);
  table.json("kind", turret.kind);
  table.step("level", turret.level);
  table.step("range", turret.range);
  table.step("health", Math.ceil(turret.health));
  table.step("maxHealth", Math.ceil(turret.maxHealth));
  table.step("side", turret.side);
  table.step("owner", turret.owner);
  table.flag("shielded", turret.shielded);
}

function writePickup(table: TableWriter, tick: number, pickup: Pickup): void {
  writePosition(table, tick, pickup);
  table.json("part", pickup.part);
  table.step("embers", pickup.embers);
}

function writeSlowField(table: TableWriter, tick: number, field: SlowFieldState): void {
  writePosition(table, tick, field);
  table.step("radius", field.radius);
  table.step("side", field.side);
  table.step("endsAt", field.endsAt);
}

function writeWarning(table: TableWriter, tick: number, warning: SpawnWarning): void {
  writePosition(table, tick, warning);
  table.json("kind", warning.kind);
  table.step("beganAt", warning.beganAt);
  table.step("endsAt", warning.endsAt);
}

function writePosition(table: TableWriter, tick: number, { id, x, y }: Entity): void {
  table.row(tick, id);
  table.step("x", x);
  table.step("y", y);
}

function writeStatus(table: TableWriter, tick: number, status: ModeStatus): void {
  table.row(tick, 0).json("status", status);
}

export function entityTracks(chunk: ChunkWriter, world: World): Tracks[] {
  const { reviveReach = 0 } = modeOf(world.mode.status);
  const tracks = <T>(
    name: string,
    interval: number,
    list: () => readonly T[],
    write: (table: TableWriter, tick: number, entity: T) => void,
  ): Tracks => new EntityTracks(chunk.table(name), { interval, list, write });
  return [
    tracks("status", NEVER, () => [world.mode.status], writeStatus),
    tracks("ships", 2, () => world.ships, writeShip),
    tracks(
      "pilots",
      12,
      () => world.ships,
      (table, tick, ship) => writePilot(table, tick, ship, reviveReach),
    ),
    tracks("creatures", 6, () => world.creatures, writeCreature),
    tracks("turrets", 6, () => world.turrets, writeTurret),
    tracks("pickups", 60, () => world.pickups, writePickup),
    tracks("slowFields", NEVER, () => world.slowFields, writeSlowField),
    tracks("warnings", NEVER, () => world.warnings, writeWarning),
  ];
}
