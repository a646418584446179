// The replicated state of each kind of entity. The simulation's own types extend these. Ids are positive and unique
// across all kinds within a match; 0 means none.

import type { CreatureKind } from "../../content/creatures.ts";
import type { PartId, Weapon } from "../../content/parts.ts";
import type { Side } from "../../content/sides.ts";
import type { TurretKind } from "../../content/turrets.ts";
import type { Vec } from "../../core/vector.ts";

export interface Entity extends Vec {
  id: number;
}

export interface Killer {
  /** The ship that gets the credit, or 0. */
  ship: number;
  /** That ship's name, or the creature's or turret's. */
  name: string;
  cause: "weapon" | "turret" | "creature";
  /** The parts of the weapon that did it. */
  parts: readonly PartId[];
}

/** A dead ship stays in the match, at the position where it died. */
export interface ShipState extends Entity {
  aim: number;
  health: number;
  boosting: boolean;
  slowed: boolean;
  shielded: boolean;
  alive: boolean;
  /** The tick of its latest spawn. A client must not interpolate across a change in this. */
  spawnedAt: number;
  /** How far a beam or laser has grown, 0 to 1, and the tick that firing began. */
  rayGrowth: number;
  rayStartedAt: number;
  name: string;
  bot: boolean;
  side: Side;
  weapon: Weapon;
  embers: number;
  kills: number;
  deaths: number;
  creatureKills: number;
  /** Damage dealt by the ship's own weapon, and by its turrets. */
  weaponDamage: number;
  turretDamage: number;
  /** Parts to choose from, or none. */
  offer: readonly PartId[];
  rerolls: number;
  /** While dead: the tick at which it respawns, and what killed it. */
  respawnAt: number;
  killedBy: Killer | null;
}

export const CREATURE_ACTIVITIES = [
  "roosting",
  "returning",
  "diving",
  "walking",
  "winding-up",
  "idle",
  "sweeping",
  "exposed",
  "tunnelling",
  "surfacing",
] as const;
export type CreatureActivity = (typeof CREATURE_ACTIVITIES)[number];

/** A boss's shockwave or sweep of lasers. It is fixed when it is announced, so a client can draw it at any tick. */
export interface Strike {
  announcedAt: number;
  beginsAt: number;
  endsAt: number;
  range: number;
  /** For a sweep: its first aim, and the radians that it turns through. */
  angle: number;
  turn: number;
}

export interface CreatureState extends Entity {
  kind: CreatureKind;
  /** Where it is heading or, while winding up, where its attack will go. */
  facing: number;
  health: number;
  maxHealth: number;
  /** `winding-up` is a boss's warning of an attack. While `exposed`, it has no armour. */
  activity: CreatureActivity;
  /** While winding up: the weapon about to fire, whose muzzles show where the shots will go. */
  attack: Weapon | null;
  strike: Strike | null;
  /** `CAVERN`, or the team that it marches for. */
  side: Side;
  slowed: boolean;
}

/** Nothing can hit a creature that is underground. */
export function isUnderground({ activity }: Pick<CreatureState, "activity">): boolean {
  return activity === "tunnelling" || activity === "surfacing";
}

export interface TurretState extends Entity {
  kind: TurretKind;
  /** From 1. */
  level: number;
  aim: number;
  health: number;
  maxHealth: number;
  side: Side;
  /** The builder's ship, or 0 for a turret that came with the map. */
  owner: number;
  /** It takes no damage. Only a mode sets this. */
  shielded: boolean;
}

export interface PickupState extends Entity {
  /** A weapon part, or null for loose embers. */
  part: PartId | null;
  embers: number;
}

/** A patch of frost. A slowing turret's field is its range, and is not listed among these. */
export interface SlowFieldState extends Entity {
  radius: number;
  side: Side;
  endsAt: number;
}

/** A creature about to appear. */
export interface SpawnWarningState extends Entity {
  kind: CreatureKind;
  beganAt: number;
  endsAt: number;
}
