import type { ModeStatus } from "../modes/status.ts";
import { type Chooser, chooseAll, chooseFirst, chooseWeakest } from "../turrets/targeting.ts";

interface Cannon {
  choose: Chooser;
  /** Seconds between volleys. */
  reload: number;
  /** A factor on the rocket's damage. */
  damage: number;
  homing: boolean;
  /** Sends each rocket toward its own target, so it needn't wait for the cannon to turn. */
  fansOut: boolean;
}

export interface TurretRow {
  name: string;
  blurb: string;
  cost: number;
  health: number;
  range: number;
  cannon: Cannon | null;
  slows: boolean;
}

const TABLE = {
  basic: {
    name: "Basic",
    blurb: "Fires at the first enemy to come in range.",
    cost: 30,
    health: 90,
    range: 256,
    cannon: { choose: chooseFirst, reload: 0.5, damage: 1, homing: false, fansOut: false },
    slows: false,
  },
  multi: {
    name: "Multi-shot",
    blurb: "Fires a light rocket at every enemy in range.",
    cost: 60,
    health: 90,
    range: 240,
    cannon: { choose: chooseAll, reload: 0.8, damage: 0.8, homing: false, fansOut: true },
    slows: false,
  },
  weakest: {
    name: "Weakest-picker",
    blurb: "Finishes off the weakest enemy, from further away.",
    cost: 50,
    health: 70,
    range: 340,
    cannon: { choose: chooseWeakest, reload: 0.7, damage: 1.9, homing: false, fansOut: false },
    slows: false,
  },
  homing: {
    name: "Homing",
    blurb: "Its rockets chase their target. Good against bats.",
    cost: 50,
    health: 80,
    range: 290,
    cannon: { choose: chooseFirst, reload: 0.5, damage: 1.1, homing: true, fansOut: false },
    slows: false,
  },
  slowing: {
    name: "Slowing",
    blurb: "Enemies in range move at half speed.",
    cost: 40,
    health: 120,
    range: 200,
    cannon: null,
    slows: true,
  },
} satisfies Record<string, TurretRow>;

export type TurretKind = keyof typeof TABLE;
export const TURRETS: Record<TurretKind, TurretRow> = TABLE;
export const TURRET_KINDS = Object.keys(TURRETS) as TurretKind[];

export const TURRET_RADIUS = 26;
export const TURRET_MUZZLE = 56;
export const TURRET_TURN = 0.4;
/** How far from a ship it may build or upgrade. */
export const BUILD_REACH = 360;
/** How many turrets one ship may have. */
export const TURRET_ALLOWANCE: Record<ModeStatus["mode"], number> = {
  brawl: 2,
  holdout: Number.POSITIVE_INFINITY,
  workshop: Number.POSITIVE_INFINITY,
};

/** Factors on a row's figures at each level. `cost` is the price of getting there. */
export const TURRET_LEVELS = [
  { cost: 1, range: 1, damage: 1, health: 1 },
  { cost: 1, range: 1.12, damage: 1.6, health: 1.8 },
  { cost: 1.6, range: 1.25, damage: 2.4, health: 3 },
] as const;
const REFUND = 0.6;

export interface TurretStats {
  range: number;
  health: number;
  /** A factor on the rocket's damage. */
  damage: number;
}

export function turretStats(kind: TurretKind, level: number): TurretStats {
  const row = TURRETS[kind];
  const factors = TURRET_LEVELS[level - 1] ?? TURRET_LEVELS[0];
  return {
    range: Math.round(row.range * factors.range),
    health: Math.round(row.health * factors.health),
    damage: (row.cannon?.damage ?? 0) * factors.damage,
  };
}

/** The price of the next level, or null at the top. */
export function upgradeCost(kind: TurretKind, level: number): number | null {
  const next = TURRET_LEVELS[level];
  return next ? Math.round(TURRETS[kind].cost * next.cost) : null;
}

export function sellValue(kind: TurretKind, level: number): number {
  const spent = TURRET_LEVELS.slice(0, level).reduce((sum, { cost }) => sum + cost, 0) * TURRETS[kind].cost;
  return Math.floor(spent * REFUND);
}
