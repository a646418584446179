// How each boss attacks. Its health, size and speed are in the table of creatures.
import type { CreatureKind } from "./creatures.ts";
import type { Weapon } from "./parts.ts";

export const BOSS_KINDS = ["brood-mother", "prism", "burrower"] as const satisfies readonly CreatureKind[];
export type BossKind = (typeof BOSS_KINDS)[number];

export function isBoss(kind: CreatureKind): kind is BossKind {
  return (BOSS_KINDS as readonly CreatureKind[]).includes(kind);
}

export const BOSS = {
  /** The second phase begins at this share of full health. */
  secondPhaseAt: 0.5,
  /** The time between attacks on the core. Unlike other creatures, a boss survives attacking it. */
  coreAttackSeconds: 2,
};

/** Volleys of spit, along lines of fire that are shown for `warningSeconds` first. */
export interface Barrage {
  weapon: Weapon;
  volleys: number;
  /** Radians that the aim turns between volleys. */
  turn: number;
}

export const BARRAGE = { sightRange: 750, warningSeconds: 1, volleySeconds: 0.22 };

const SPIT: Weapon = { configuration: "single", emitter: "bolt", motions: [], impacts: [] };

interface MotherPhase {
  restSeconds: number;
  attacks: readonly Barrage[];
  /** Summoned after each full cycle of attacks. */
  brood: { kind: CreatureKind; count: number };
}

const MOTHER_PHASES: readonly [MotherPhase, MotherPhase] = [
  {
    restSeconds: 2.2,
    attacks: [
      { weapon: { ...SPIT, configuration: "cone", motions: ["sine"] }, volleys: 4, turn: 0 },
      { weapon: { ...SPIT, configuration: "ring", motions: ["accelerate"] }, volleys: 4, turn: 0.08 },
      { weapon: { ...SPIT, configuration: "twin", motions: ["homing"], impacts: ["airburst"] }, volleys: 2, turn: 0 },
    ],
    brood: { kind: "batling", count: 4 },
  },
  {
    restSeconds: 1.5,
    attacks: [
      { weapon: { ...SPIT, configuration: "ring", motions: ["sine"], impacts: ["frost"] }, volleys: 6, turn: 0 },
      { weapon: { ...SPIT, configuration: "cone", motions: ["accelerate"], impacts: ["split"] }, volleys: 5, turn: 0 },
    ],
    brood: { kind: "batling", count: 6 },
  },
];

export const BROOD_MOTHER = { broodDistanceInRadii: 1.5, phases: MOTHER_PHASES };

/** Lasers that pass through everything but rock. */
interface Sweep {
  weapon: Weapon;
  range: number;
  /** Radians that the lasers turn through, and how long that takes. */
  turn: number;
  seconds: number;
  warningSeconds: number;
}

interface PrismPhase {
  /** How long its armour is open after a sweep, and how long it then drifts. */
  exposedSeconds: number;
  restSeconds: number;
  attacks: readonly Sweep[];
}

const LASER: Weapon = { configuration: "single", emitter: "laser", motions: ["sine"], impacts: [] };

const PRISM_PHASES: readonly [PrismPhase, PrismPhase] = [
  {
    exposedSeconds: 3,
    restSeconds: 3,
    attacks: [
      { weapon: LASER, range: 680, turn: 1.3, seconds: 1.3, warningSeconds: 1.2 },
      { weapon: { ...LASER, configuration: "cone" }, range: 600, turn: 0.9, seconds: 1.2, warningSeconds: 1.3 },
    ],
  },
  {
    exposedSeconds: 2.4,
    restSeconds: 2.4,
    attacks: [
      { weapon: { ...LASER, configuration: "ring" }, range: 500, turn: 0.8, seconds: 1.3, warningSeconds: 1.5 },
      { weapon: { ...LASER, configuration: "cone" }, range: 680, turn: 1.5, seconds: 1.3, warningSeconds: 1.3 },
    ],
  },
];

export const PRISM = {
  /** It heads for the point this far along its path, and so cuts corners over the rock. */
  lookAhead: 600,
  /** A sweep hurts each victim once. `others` is for turrets and creatures. */
  damage: { ships: 35, others: 20 },
  phases: PRISM_PHASES,
};

interface BurrowerPhase {
  tunnelSpeed: number;
  shockwave: { range: number; warningSeconds: number };
  /** Fired with the shockwave. */
  debris: Weapon | null;
  /** How long it stays above ground, where it can be hurt, and what it fires there. */
  surfaceSeconds: number;
  attack: Barrage;
}

const BURROWER_PHASES: readonly [BurrowerPhase, BurrowerPhase] = [
  {
    tunnelSpeed: 280,
    shockwave: { range: 210, warningSeconds: 1.3 },
    debris: null,
    surfaceSeconds: 6,
    attack: { weapon: { ...SPIT, configuration: "twin", impacts: ["shockwave"] }, volleys: 3, turn: 0 },
  },
  {
    tunnelSpeed: 380,
    shockwave: { range: 270, warningSeconds: 1.3 },
    debris: { ...SPIT, configuration: "ring" },
    surfaceSeconds: 5,
    attack: { weapon: { ...SPIT, configuration: "cone", impacts: ["shockwave"] }, volleys: 3, turn: 0 },
  },
];

export const BURROWER = {
  /** It looks for turrets this far from itself. With no path, it stays within `guardRange` of where it spawned. */
  seekRange: 800,
  guardRange: 520,
  /** With no turret in range, it tunnels this far along its path. */
  advance: 520,
  minTunnelSeconds: 1,
  /** The time from a shockwave to the warning of its barrage. */
  restSeconds: 1.5,
  damage: { ships: 45, others: 55 },
  phases: BURROWER_PHASES,
};
