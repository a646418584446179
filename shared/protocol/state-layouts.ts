import { CREATURE_KINDS } from "../content/creatures.ts";
import { PART_IDS } from "../content/parts.ts";
import { TURRET_KINDS } from "../content/turrets.ts";
import {
  CREATURE_ACTIVITIES,
  type CreatureState,
  type FieldState,
  type PickupState,
  type ShipState,
  type TurretState,
  type WarningState,
} from "../world/states.ts";
import { angle, FLAG, HEALTH, json, KILLER, oneOf, PART_LIST, rounded, TEXT, WEAPON, WHOLE } from "./columns.ts";
import { Layout } from "./layout.ts";

export interface Things {
  ships: ShipState;
  creatures: CreatureState;
  turrets: TurretState;
  pickups: PickupState;
  fields: FieldState;
  warnings: WarningState;
}

/** Everything that stands in the arena at one moment. A world is one, and so is a snapshot. */
export type Scenery = { readonly [K in keyof Things]: readonly Things[K][] };

const PLACED = { id: WHOLE, x: WHOLE, y: WHOLE };

export const STATE_LAYOUTS: { [K in keyof Things]: Layout<Things[K]> } = {
  ships: new Layout<ShipState>({
    // In thirds of a pixel, a ship at full speed still moves by one byte's worth.
    x: rounded(3),
    y: rounded(3),
    aim: angle(1024),
    health: HEALTH,
    rayGrowth: rounded(72),
    weaponDamage: WHOLE,
    boosting: FLAG,
    slowed: FLAG,
    turretDamage: WHOLE,
    embers: WHOLE,
    rayBegan: WHOLE,
    shielded: FLAG,
    alive: FLAG,
    bornAt: WHOLE,
    respawnAt: WHOLE,
    kills: WHOLE,
    deaths: WHOLE,
    creatureKills: WHOLE,
    weapon: WEAPON,
    offer: PART_LIST,
    rerolls: WHOLE,
    killedBy: KILLER,
    id: WHOLE,
    name: TEXT,
    bot: FLAG,
    side: WHOLE,
  }),
  creatures: new Layout<CreatureState>({
    x: rounded(2),
    y: rounded(2),
    facing: angle(128),
    health: HEALTH,
    activity: oneOf(CREATURE_ACTIVITIES),
    slowed: FLAG,
    attack: json(),
    id: WHOLE,
    kind: oneOf(CREATURE_KINDS),
    maxHealth: HEALTH,
  }),
  turrets: new Layout<TurretState>({
    aim: angle(128),
    health: HEALTH,
    level: WHOLE,
    maxHealth: HEALTH,
    x: rounded(8),
    y: rounded(8),
    id: WHOLE,
    kind: oneOf(TURRET_KINDS),
    side: WHOLE,
    owner: WHOLE,
  }),
  pickups: new Layout<PickupState>({ ...PLACED, part: oneOf([null, ...PART_IDS]), embers: WHOLE }),
  fields: new Layout<FieldState>({ ...PLACED, radius: WHOLE, side: WHOLE, endsAt: WHOLE }),
  warnings: new Layout<WarningState>({ ...PLACED, kind: oneOf(CREATURE_KINDS), beganAt: WHOLE, endsAt: WHOLE }),
};

export const THING_NAMES = Object.keys(STATE_LAYOUTS) as (keyof Things)[];
