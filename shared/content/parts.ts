import { SHOTS } from "./shots.ts";

interface PartBase {
  name: string;
  blurb: string;
  /** The part's trade-off: factors on the weapon's damage, fire rate and shot lifetime. 1 where absent. */
  damage?: number;
  rate?: number;
  lifetime?: number;
  /** Added even when the weapon has one of its kind. */
  allowDuplicates?: boolean;
}

/** Names a function in the simulation, and the values that it runs with. A weapon takes one part of each kind. */
interface Behaviour {
  kind: string;
  values: Readonly<Record<string, number | boolean>>;
}

type ConfigurationPart = PartBase & { slot: "configuration"; muzzles: readonly Muzzle[] };
type EmitterPart = PartBase & { slot: "emitter" };
type MotionPart = PartBase & { slot: "motion"; motion: Behaviour };
type ImpactPart = PartBase & { slot: "impact"; impact: Behaviour };
export type Part = ConfigurationPart | EmitterPart | MotionPart | ImpactPart;

const CONE_ANGLE = (25 * Math.PI) / 180;
/** Side shots at full strength would triple the damage of any weapon that can steer them to the target. */
const CONE_SIDE_STRENGTH = 0.4;
const RING_MUZZLES = 8;
const RING_SIDE_STRENGTH = 0.3;

export const CONFIGURATIONS = {
  single: {
    slot: "configuration",
    name: "Single",
    blurb: "One shot, straight ahead, at full strength.",
    muzzles: [{ forward: 40, aside: 0, angle: 0 }],
  },
  twin: {
    slot: "configuration",
    name: "Twin",
    blurb: "Two lighter shots, side by side.",
    damage: 0.53,
    muzzles: [
      { forward: 38, aside: -13, angle: 0 },
      { forward: 38, aside: 13, angle: 0 },
    ],
  },
  cone: {
    slot: "configuration",
    name: "Cone",
    blurb: "A shot with a light one on each side. Fierce up close.",
    damage: 0.68,
    muzzles: [
      { forward: 44, aside: 0, angle: 0 },
      { forward: 33.9, aside: -15, angle: -CONE_ANGLE, strength: CONE_SIDE_STRENGTH },
      { forward: 33.9, aside: 15, angle: CONE_ANGLE, strength: CONE_SIDE_STRENGTH },
    ],
  },
  ring: {
    slot: "configuration",
    name: "Ring",
    blurb: "A short shot ahead, and seven light ones all round.",
    damage: 0.76,
    lifetime: 0.75,
    muzzles: Array.from({ length: RING_MUZZLES }, (_, index): Muzzle => {
      const angle = (index * 2 * Math.PI) / RING_MUZZLES;
      return {
        forward: 36 * Math.cos(angle),
        aside: 36 * Math.sin(angle),
        angle,
        strength: index === 0 ? 1 : RING_SIDE_STRENGTH,
      };
    }),
  },
} satisfies Record<string, ConfigurationPart>;

/** Each is also a row of the shots table, which has its numbers. */
const EMITTERS = {
  bolt: { slot: "emitter", name: "Bolt", blurb: "Quick, dependable shots." },
  rocket: { slot: "emitter", name: "Homing rocket", blurb: "Slow and heavy. Locks on to the enemy nearest your aim." },
  beam: { slot: "emitter", name: "Beam", blurb: "A straight, instant ray that fades with distance. Takes no motions." },
  laser: { slot: "emitter", name: "Laser", blurb: "A ray that bends with your motions, and fades with distance." },
} satisfies Record<string, EmitterPart>;

export const MOTIONS = {
  straight: {
    slot: "motion",
    name: "Straight",
    blurb: "Carries a shot forward. Every weapon has it.",
    motion: { kind: "straight", values: { speed: SHOTS.bolt.speed } },
  },
  sine: {
    slot: "motion",
    name: "Sine",
    blurb: "Shots weave from side to side. Harder to place, and harder to sidestep.",
    // Slightly more than two periods per laser lifetime, so that a laser's wave moves slowly instead of flickering.
    motion: { kind: "sine", values: { amplitude: 74, frequency: 4.04, phase: Math.PI / 2 } },
  },
  homing: {
    slot: "motion",
    name: "Homing",
    blurb: "Shots bend toward nearby enemies, and weaken as they turn.",
    motion: { kind: "homing", values: { radius: 170, strength: 0.11 } },
  },
  spiral: {
    slot: "motion",
    name: "Spiral",
    blurb: "Lighter shots that loop as they go, sweeping a wide lane.",
    damage: 0.94,
    // All shots follow the same path, so loops wider than a ship would always miss it at certain ranges.
    motion: { kind: "spiral", values: { speed: 1150, turnsPerSecond: 8.01 } },
  },
  accelerate: {
    slot: "motion",
    name: "Accelerate",
    blurb: "Shots gather speed and reach further, a little lighter.",
    damage: 0.96,
    lifetime: 0.8,
    motion: { kind: "accelerate", values: { acceleration: 1300 } },
  },
  boomerang: {
    slot: "motion",
    name: "Boomerang",
    blurb: "Short-ranged shots that come back for a second try.",
    damage: 1.03,
    lifetime: 2,
    motion: { kind: "boomerang", values: { deceleration: 1000 } },
  },
  overdrive: {
    slot: "motion",
    name: "Overdrive",
    blurb: "One more straight motion: twice the speed, a little lighter.",
    damage: 0.95,
    lifetime: 0.6,
    allowDuplicates: true,
    motion: { kind: "straight", values: { speed: SHOTS.bolt.speed } },
  },
} as const satisfies Record<string, MotionPart>;

export const IMPACTS = {
  explosion: {
    slot: "impact",
    name: "Explosion",
    blurb: "Hits blow up, hardest at the heart. Fires more slowly.",
    rate: 0.81,
    impact: { kind: "explosion", values: { radius: 110, damage: 5, falloff: true, onMiss: false } },
  },
  airburst: {
    slot: "impact",
    name: "Airburst",
    blurb: "Shorter shots that blow up even when they miss.",
    rate: 0.89,
    lifetime: 0.75,
    impact: { kind: "explosion", values: { radius: 110, damage: 4.5, falloff: true, onMiss: true } },
  },
  shockwave: {
    slot: "impact",
    name: "Shockwave",
    blurb: "A wide, light blast, as strong at its rim as at its heart.",
    rate: 0.76,
    impact: { kind: "explosion", values: { radius: 130, damage: 3, falloff: false, onMiss: false } },
  },
  split: {
    slot: "impact",
    name: "Split",
    blurb: "Lighter hits that shatter into shards, which glance off walls.",
    damage: 0.96,
    impact: { kind: "split", values: { shards: 4, spread: 1.5 } },
  },
  chain: {
    slot: "impact",
    name: "Chain",
    blurb: "Lighter hits that arc to up to three more enemies.",
    damage: 0.9,
    impact: { kind: "chain", values: { hops: 3, reach: 180, damage: 4 } },
  },
  frost: {
    slot: "impact",
    name: "Frost",
    blurb: "Hits leave a patch of cold that halves enemies' speed.",
    damage: 0.9,
    impact: { kind: "frost", values: { radius: 80, seconds: 1.2 } },
  },
} as const satisfies Record<string, ImpactPart>;

export type ConfigurationId = keyof typeof CONFIGURATIONS;
export type EmitterId = keyof typeof EMITTERS;
export type MotionId = keyof typeof MOTIONS;
export type ImpactId = keyof typeof IMPACTS;
export type PartId = ConfigurationId | EmitterId | MotionId | ImpactId;

export const PARTS: Record<PartId, Part> = { ...CONFIGURATIONS, ...EMITTERS, ...MOTIONS, ...IMPACTS };
export const PART_IDS = Object.keys(PARTS) as PartId[];

/** Not counting the straight motion, which takes no slot. */
export const MOTION_SLOTS = 3;
export const IMPACT_SLOTS = 2;

/** Immutable: an upgrade creates a new weapon, so shots in flight keep the one that fired them. */
export interface Weapon {
  readonly configuration: ConfigurationId;
  readonly emitter: EmitterId;
  /** Oldest first. The straight motion that propels the shot isn't listed. */
  readonly motions: readonly MotionId[];
  readonly impacts: readonly ImpactId[];
}

export const STARTING_WEAPON: Weapon = { configuration: "single", emitter: "bolt", motions: [], impacts: [] };

/** An offset and an angle from the line of aim. `aside` is to the right. */
export interface Muzzle {
  forward: number;
  aside: number;
  angle: number;
  /** A factor on its shots' damage. 1 where absent. */
  strength?: number;
}

/** How many parts a ship is offered to choose from. */
export const OFFER_SIZE = 3;
