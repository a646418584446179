import { CREATURE_KINDS } from "../../shared/content/creatures.ts";
import { PART_IDS } from "../../shared/content/parts.ts";
import { SHOT_KINDS } from "../../shared/content/shots.ts";
import { ALL_TURRET_KINDS, TURRET_LEVELS } from "../../shared/content/turrets.ts";
import { angleTo, clamp, distance, type Vec } from "../../shared/core/vector.ts";
import type { Chunk } from "../../shared/replay/read-chunk.ts";
import type { Sample } from "../../shared/replay/table.ts";
import {
  CREATURE_ACTIVITIES,
  type CreatureState,
  type Entity,
  type Strike,
} from "../../shared/sim/world/entity-states.ts";
import type { ShipView, TurretView } from "../match/entity-views.ts";
import type { RayView, ShotView, View } from "../match/view.ts";
import { coordinate, oneOf, partList, positionOf, radiusOf, sideOf, weaponFrom } from "./read-values.ts";

/** The most that one frame shows of each table. No real match comes near these. */
const MAX_SHOWN = { ships: 256, shots: 16_384, rays: 512, others: 1024 };
const MAX_STRIKE_RANGE = 2000;
const MAX_RAY = { points: 512, length: 8000 };

export type ReplayEntities = Pick<
  View,
  "ships" | "creatures" | "turrets" | "pickups" | "slowFields" | "warnings" | "shots" | "rays"
>;

function entityOf(sample: Sample): Entity {
  return { id: sample.id, ...positionOf(sample) };
}

function healthOf(sample: Sample): { health: number; maxHealth: number } {
  return { health: sample.number("health"), maxHealth: Math.max(1, sample.number("maxHealth")) };
}

function shipOf(sample: Sample, pilot: Sample, name: string, rays: readonly RayView[]): ShipView {
  // Don't interpolate across a respawn, or the ship would slide to its spawn point.
  const ship = sample.number("spawnedAt") === sample.later.number("spawnedAt") ? sample : sample.earlier;
  return {
    ...entityOf(ship),
    name,
    aim: ship.number("aim"),
    health: ship.number("health"),
    alive: ship.flag("alive"),
    boosting: ship.flag("boosting"),
    slowed: ship.flag("slowed"),
    shielded: ship.flag("shielded"),
    spawnedAt: ship.number("spawnedAt"),
    side: sideOf(pilot),
    bot: pilot.flag("bot"),
    weapon: weaponFrom(pilot.json("weapon")),
    maxHealth: Math.max(1, pilot.number("maxHealth")),
    reviveReach: radiusOf(pilot, "reviveReach"),
    respawnAt: pilot.number("respawnAt"),
    embers: pilot.number("embers"),
    kills: pilot.number("kills"),
    deaths: pilot.number("deaths"),
    creatureKills: pilot.number("creatureKills"),
    weaponDamage: pilot.number("weaponDamage"),
    turretDamage: pilot.number("turretDamage"),
    rayGrowth: rays.find(({ by }) => by === ship.id)?.growth ?? 0,
    // Only a ship's own player sees these, so they are not recorded.
    rayStartedAt: 0,
    offer: [],
    rerolls: 0,
    killedBy: null,
  };
}

/** Drawing a strike takes time in proportion to its range and its turn, so both are limited. */
function strikeFrom(value: unknown): Strike | null {
  if (typeof value !== "object" || value === null) return null;
  const field = (name: keyof Strike): number => {
    const number = (value as Record<string, unknown>)[name];
    return typeof number === "number" && Number.isFinite(number) ? number : 0;
  };
  return {
    announcedAt: field("announcedAt"),
    beginsAt: field("beginsAt"),
    endsAt: field("endsAt"),
    range: clamp(field("range"), 0, MAX_STRIKE_RANGE),
    angle: field("angle") % (2 * Math.PI),
    turn: clamp(field("turn"), -Math.PI, Math.PI),
  };
}

function creatureOf(sample: Sample): CreatureState {
  const attack = sample.json("attack");
  return {
    ...entityOf(sample),
    ...healthOf(sample),
    kind: oneOf(CREATURE_KINDS, sample.json("kind"), "bat"),
    facing: sample.number("facing"),
    activity: oneOf(CREATURE_ACTIVITIES, sample.json("activity"), "idle"),
    attack: attack ? weaponFrom(attack) : null,
    strike: strikeFrom(sample.json("strike")),
    side: sideOf(sample),
    slowed: sample.flag("slowed"),
  };
}

function turretOf(sample: Sample): TurretView {
  return {
    ...entityOf(sample),
    ...healthOf(sample),
    kind: oneOf(ALL_TURRET_KINDS, sample.json("kind"), "basic"),
    level: clamp(Math.round(sample.number("level")), 1, TURRET_LEVELS.length),
    range: radiusOf(sample, "range"),
    aim: sample.number("aim"),
    side: sideOf(sample),
    owner: sample.number("owner"),
    shielded: sample.flag("shielded"),
  };
}

function shotOf(sample: Sample): ShotView {
  return {
    ...entityOf(sample),
    angle: angleTo(positionOf(sample.earlier), positionOf(sample.later)),
    kind: oneOf(SHOT_KINDS, sample.json("kind"), "bolt"),
    parts: partList(sample.json("parts")),
    side: sideOf(sample),
    by: sample.number("by"),
    scale: 1,
  };
}

/** Drawing a ray takes time in proportion to its length, so the length is limited too. */
function rayPoints(sample: Sample): Vec[] {
  const points: Vec[] = [];
  let length = 0;
  for (const { x, y } of sample.path("points")) {
    const point = { x: coordinate(x), y: coordinate(y) };
    length += distance(points.at(-1) ?? point, point);
    if (length > MAX_RAY.length || points.push(point) >= MAX_RAY.points) break;
  }
  return points;
}

function rayOf(sample: Sample): RayView {
  return {
    kind: sample.json("kind") === "laser" ? "laser" : "beam",
    by: sample.number("by"),
    muzzle: sample.number("muzzle"),
    side: sideOf(sample),
    parts: partList(sample.json("parts")),
    points: rayPoints(sample),
    growth: clamp(sample.number("growth"), 0, 1),
    hit: sample.flag("hit") ? { target: sample.number("target"), normal: sample.number("normal") } : null,
  };
}

/** Everything that exists at a fractional tick of a chunk, which ends at `endTick`. */
export function entitiesAt(
  chunk: Chunk,
  tick: number,
  endTick: number,
  nameOf: (ship: number) => string,
): ReplayEntities {
  const samples = (table: string, limit = MAX_SHOWN.others): Sample[] =>
    chunk.get(table)?.at(tick, endTick, limit) ?? [];
  const rays = samples("rays", MAX_SHOWN.rays).map(rayOf);
  const pilots = new Map(samples("pilots", MAX_SHOWN.ships).map((pilot) => [pilot.id, pilot]));
  return {
    ships: samples("ships", MAX_SHOWN.ships).flatMap((ship) => {
      const pilot = pilots.get(ship.id);
      return pilot ? [shipOf(ship, pilot, nameOf(ship.id), rays)] : [];
    }),
    creatures: samples("creatures").map(creatureOf),
    turrets: samples("turrets").map(turretOf),
    pickups: samples("pickups").map((pickup) => ({
      ...entityOf(pickup),
      part: oneOf(PART_IDS, pickup.json("part"), null),
      embers: Math.max(0, pickup.number("embers")),
    })),
    slowFields: samples("slowFields").map((field) => ({
      ...entityOf(field),
      radius: radiusOf(field, "radius"),
      side: sideOf(field),
      endsAt: field.number("endsAt"),
    })),
    warnings: samples("warnings").map((warning) => ({
      ...entityOf(warning),
      kind: oneOf(CREATURE_KINDS, warning.json("kind"), "bat"),
      beganAt: warning.number("beganAt"),
      endsAt: warning.number("endsAt"),
    })),
    shots: samples("shots", MAX_SHOWN.shots).map(shotOf),
    rays,
  };
}
