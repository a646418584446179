export interface Cannon {
  /** Names a selector in the simulation. */
  targeting: "first" | "all" | "weakest" | "creatures-first";
  /** Seconds between volleys. */
  reload: number;
  /** A factor on the rocket's damage. */
  damage: number;
  homing: boolean;
  /** Sends each rocket toward its own target, so it needn't wait for the cannon to turn. */
  fansOut: boolean;
}

export interface TurretDefinition {
  name: string;
  blurb: string;
  cost: number;
  health: number;
  range: number;
  cannon: Cannon | null;
  slows: boolean;
  /** Where that isn't `TURRET_RADIUS`. */
  radius?: number;
}

const BUILDABLE = {
  basic: {
    name: "Basic",
    blurb: "Fires at the first enemy to come in range.",
    cost: 30,
    health: 90,
    range: 256,
    cannon: { targeting: "first", reload: 0.5, damage: 1, homing: false, fansOut: false },
    slows: false,
  },
  multi: {
    name: "Multi-shot",
    blurb: "Fires a light rocket at every enemy in range.",
    cost: 60,
    health: 90,
    range: 240,
    cannon: { targeting: "all", reload: 0.8, damage: 0.8, homing: false, fansOut: true },
    slows: false,
  },
  weakest: {
    name: "Weakest-picker",
    blurb: "Finishes off the weakest enemy, from further away.",
    cost: 50,
    health: 70,
    range: 340,
    cannon: { targeting: "weakest", reload: 0.7, damage: 1.9, homing: false, fansOut: false },
    slows: false,
  },
  homing: {
    name: "Homing",
    blurb: "Its rockets chase their target. Good against bats.",
    cost: 50,
    health: 80,
    range: 290,
    cannon: { targeting: "first", reload: 0.5, damage: 1.1, homing: true, fansOut: false },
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
} satisfies Record<string, TurretDefinition>;

/** A mode places these for a team. Nobody can build, upgrade or sell one, so `cost` is only what it is worth. */
const STRUCTURE_TURRETS = {
  "lane-sentry": {
    name: "Sentry",
    blurb: "Guards a lane, and shoots crawlers before ships.",
    cost: 120,
    health: 1000,
    range: 330,
    cannon: { targeting: "creatures-first", reload: 0.7, damage: 2, homing: true, fansOut: false },
    slows: false,
    radius: 36,
  },
  "team-core": {
    name: "Core",
    blurb: "A team loses when its core breaks.",
    cost: 500,
    health: 2500,
    range: 330,
    cannon: { targeting: "creatures-first", reload: 0.7, damage: 2, homing: true, fansOut: true },
    slows: false,
    radius: 56,
  },
} satisfies Record<string, TurretDefinition>;

export type TurretKind = keyof typeof BUILDABLE | keyof typeof STRUCTURE_TURRETS;
export const TURRETS: Record<TurretKind, TurretDefinition> = { ...BUILDABLE, ...STRUCTURE_TURRETS };
/** The kinds that a player can build. */
export const TURRET_KINDS = Object.keys(BUILDABLE) as TurretKind[];
export const ALL_TURRET_KINDS = Object.keys(TURRETS) as TurretKind[];

export const TURRET_RADIUS = 26;

export function turretRadius(kind: TurretKind): number {
  return TURRETS[kind].radius ?? TURRET_RADIUS;
}

export function isStructure(kind: TurretKind): boolean {
  return kind in STRUCTURE_TURRETS;
}

export const TURRET_MUZZLE_OFFSET = 56;
/** The fraction of the remaining angle that a cannon turns in a tick. */
export const TURRET_TURN_RATE = 0.4;
/** A cannon fires when it points within this many radians of its aim point. */
export const TURRET_AIM_TOLERANCE = 0.15;
/** How far from a ship it may build or upgrade. */
export const BUILD_REACH = 360;

/** Factors on a row's figures at each level. `cost` is the price of getting there. */
export const TURRET_LEVELS = [
  { cost: 1, range: 1, damage: 1, health: 1 },
  { cost: 1, range: 1.12, damage: 1.6, health: 1.8 },
  { cost: 1.6, range: 1.25, damage: 2.4, health: 3 },
] as const;
/** The share of what was spent on a turret that selling it gives back. */
export const SELL_REFUND = 0.6;
