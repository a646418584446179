// Each code's widths are fitted to the deltas of `bench wire`'s scenes.
import { CREATURE_KINDS } from "../content/creatures.ts";
import { PART_IDS } from "../content/parts.ts";
import { ALL_TURRET_KINDS } from "../content/turrets.ts";
import {
  CREATURE_ACTIVITIES,
  type CreatureState,
  type Entity,
  type PickupState,
  type ShipState,
  type SlowFieldState,
  type SpawnWarningState,
  type TurretState,
} from "../sim/world/entity-states.ts";
import { angle, FLAG, frequent, HEALTH, INTEGER, json, linear, oneOf, quantized, TEXT } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { SHIP_MOTION_LAYOUT, type ShipMotion } from "./ship-motion.ts";
import type { Lists } from "./table-set.ts";
import { KILLER, PART_LIST, WEAPON } from "./weapon-columns.ts";

/** The entity lists at one tick. Both `World` and `Snapshot` satisfy this type. */
export type Entities = Lists<{
  ships: ShipState;
  creatures: CreatureState;
  turrets: TurretState;
  pickups: PickupState;
  slowFields: SlowFieldState;
  warnings: SpawnWarningState;
}>;

/** What every client knows of every ship, however far away. */
export type RosterEntry = Omit<ShipState, Exclude<keyof ShipMotion, "id">>;

/** The tables that every client gets. */
export interface GlobalTypes {
  roster: RosterEntry;
  /** Rough, seldom updated positions, for a client that doesn't get a ship's region. */
  farShips: Entity;
  turrets: TurretState;
  pickups: PickupState;
}

/** The tables of each region. */
export interface RegionTypes {
  motions: ShipMotion;
  creatures: CreatureState;
  slowFields: SlowFieldState;
  warnings: SpawnWarningState;
}

/** For entities that never move, so that their only delta is from their neighbour in the list. */
const FIXED = { id: frequent(INTEGER, 2, 4, 8), x: frequent(INTEGER, 7, 10, 13), y: frequent(INTEGER, 7, 10, 13) };
const ROUGH = frequent(quantized(1 / 16), 6, 10);

export const GLOBAL_LAYOUTS = {
  roster: new DeltaLayout<RosterEntry>({
    weaponDamage: INTEGER,
    health: HEALTH,
    creatureKills: INTEGER,
    embers: INTEGER,
    turretDamage: INTEGER,
    shielded: FLAG,
    alive: FLAG,
    spawnedAt: INTEGER,
    respawnAt: INTEGER,
    kills: INTEGER,
    deaths: INTEGER,
    weapon: WEAPON,
    offer: PART_LIST,
    rerolls: INTEGER,
    killedBy: KILLER,
    id: INTEGER,
    name: TEXT,
    bot: FLAG,
    side: INTEGER,
  }),
  farShips: new DeltaLayout<Entity>({ x: ROUGH, y: ROUGH, id: INTEGER }),
  turrets: new DeltaLayout<TurretState>({
    aim: frequent(angle(128), 2, 4, 8),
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
  pickups: new DeltaLayout<PickupState>({ ...FIXED, embers: INTEGER, part: oneOf([null, ...PART_IDS]) }),
};

export const REGION_LAYOUTS = {
  motions: SHIP_MOTION_LAYOUT,
  creatures: new DeltaLayout<CreatureState>({
    x: linear(quantized(2), 1, 2, 4, 13),
    y: linear(quantized(2), 1, 2, 4, 13),
    facing: frequent(angle(128), 0, 2, 4, 8),
    health: HEALTH,
    activity: oneOf(CREATURE_ACTIVITIES),
    slowed: FLAG,
    id: INTEGER,
    kind: oneOf(CREATURE_KINDS),
    maxHealth: HEALTH,
    side: INTEGER,
    attack: json(),
    strike: json(),
  }),
  slowFields: new DeltaLayout<SlowFieldState>({
    ...FIXED,
    endsAt: frequent(INTEGER, 3, 6),
    side: INTEGER,
    radius: INTEGER,
  }),
  warnings: new DeltaLayout<SpawnWarningState>({
    ...FIXED,
    beganAt: INTEGER,
    endsAt: INTEGER,
    kind: oneOf(CREATURE_KINDS),
  }),
};
