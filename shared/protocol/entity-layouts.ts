import { CREATURE_KINDS } from "../content/creatures.ts";
import { PART_IDS } from "../content/parts.ts";
import { ALL_TURRET_KINDS } from "../content/turrets.ts";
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

/** The entity lists at one tick. Both `World` and `Snapshot` satisfy this type. */
export type Entities = { readonly [K in keyof EntityTypes]: readonly EntityTypes[K][] };

const ID_AND_POSITION = { id: INTEGER, x: INTEGER, y: INTEGER };

export const ENTITY_LAYOUTS: { [K in keyof EntityTypes]: DeltaLayout<EntityTypes[K]> } = {
  ships: new DeltaLayout<ShipState>({
    // At a precision of a third of a pixel, the delta of a ship at full speed still fits in one byte.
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
    strike: json(),
    id: INTEGER,
    kind: oneOf(CREATURE_KINDS),
    maxHealth: HEALTH,
    side: INTEGER,
  }),
  turrets: new DeltaLayout<TurretState>({
    aim: angle(128),
    health: HEALTH,
    level: INTEGER,
    maxHealth: HEALTH,
    x: quantized(8),
    y: quantized(8),
    id: INTEGER,
    kind: oneOf(ALL_TURRET_KINDS),
    side: INTEGER,
    owner: INTEGER,
    shielded: FLAG,
  }),
  pickups: new DeltaLayout<PickupState>({ ...ID_AND_POSITION, part: oneOf([null, ...PART_IDS]), embers: INTEGER }),
  slowFields: new DeltaLayout<SlowFieldState>({ ...ID_AND_POSITION, radius: INTEGER, side: INTEGER, endsAt: INTEGER }),
  warnings: new DeltaLayout<SpawnWarningState>({
    ...ID_AND_POSITION,
    kind: oneOf(CREATURE_KINDS),
    beganAt: INTEGER,
    endsAt: INTEGER,
  }),
};

export const ENTITY_LISTS = Object.keys(ENTITY_LAYOUTS) as (keyof EntityTypes)[];
