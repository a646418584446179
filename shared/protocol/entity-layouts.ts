import { CREATURE_KINDS } from "../content/creatures.ts";
import { PART_IDS } from "../content/parts.ts";
import { TURRET_KINDS } from "../content/turrets.ts";
import {
  CREATURE_ACTIVITIES,
  type CreatureState,
  type PickupState,
  type ShipState,
  type SlowFieldState,
  type SpawnWarningState,
  type TurretState,
} from "../sim/world/entity-states.ts";
import { angle, FLAG, HEALTH, INTEGER, json, oneOf, quantized, TEXT } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { KILLER, PART_LIST, WEAPON } from "./weapon-columns.ts";

export interface EntityTypes {
  ships: ShipState;
  creatures: CreatureState;
  turrets: TurretState;
  pickups: PickupState;
  slowFields: SlowFieldState;
  warnings: SpawnWarningState;
}

/** Everything that stands in the arena at one moment. A world is one, and so is a snapshot. */
export type Entities = { readonly [K in keyof EntityTypes]: readonly EntityTypes[K][] };

const PLACED = { id: INTEGER, x: INTEGER, y: INTEGER };

export const ENTITY_LAYOUTS: { [K in keyof EntityTypes]: DeltaLayout<EntityTypes[K]> } = {
  ships: new DeltaLayout<ShipState>({
    // In thirds of a pixel, a ship at full speed still moves by one byte's worth.
    x: quantized(3),
    y: quantized(3),
    aim: angle(1024),
    health: HEALTH,
    rayGrowth: quantized(72),
    weaponDamage: INTEGER,
    boosting: FLAG,
    slowed: FLAG,
    turretDamage: INTEGER,
    embers: INTEGER,
    rayStartedAt: INTEGER,
    shielded: FLAG,
    alive: FLAG,
    spawnedAt: INTEGER,
    respawnAt: INTEGER,
    kills: INTEGER,
    deaths: INTEGER,
    creatureKills: INTEGER,
    weapon: WEAPON,
    offer: PART_LIST,
    rerolls: INTEGER,
    killedBy: KILLER,
    id: INTEGER,
    name: TEXT,
    bot: FLAG,
    side: INTEGER,
  }),
  creatures: new DeltaLayout<CreatureState>({
    x: quantized(2),
    y: quantized(2),
    facing: angle(128),
    health: HEALTH,
    activity: oneOf(CREATURE_ACTIVITIES),
    slowed: FLAG,
    attack: json(),
    id: INTEGER,
    kind: oneOf(CREATURE_KINDS),
    maxHealth: HEALTH,
  }),
  turrets: new DeltaLayout<TurretState>({
    aim: angle(128),
    health: HEALTH,
    level: INTEGER,
    maxHealth: HEALTH,
    x: quantized(8),
    y: quantized(8),
    id: INTEGER,
    kind: oneOf(TURRET_KINDS),
    side: INTEGER,
    owner: INTEGER,
  }),
  pickups: new DeltaLayout<PickupState>({ ...PLACED, part: oneOf([null, ...PART_IDS]), embers: INTEGER }),
  slowFields: new DeltaLayout<SlowFieldState>({ ...PLACED, radius: INTEGER, side: INTEGER, endsAt: INTEGER }),
  warnings: new DeltaLayout<SpawnWarningState>({
    ...PLACED,
    kind: oneOf(CREATURE_KINDS),
    beganAt: INTEGER,
    endsAt: INTEGER,
  }),
};

export const ENTITY_LISTS = Object.keys(ENTITY_LAYOUTS) as (keyof EntityTypes)[];
