import { chain } from "../weapons/impacts/chain.ts";
import { explosion } from "../weapons/impacts/explosion.ts";
import { frost } from "../weapons/impacts/frost.ts";
import type { Impact } from "../weapons/impacts/impact.ts";
import { split } from "../weapons/impacts/split.ts";
import { accelerate } from "../weapons/motions/accelerate.ts";
import { boomerang } from "../weapons/motions/boomerang.ts";
import { homing } from "../weapons/motions/homing.ts";
import type { Motion } from "../weapons/motions/motion.ts";
import { sine } from "../weapons/motions/sine.ts";
import { spiral } from "../weapons/motions/spiral.ts";
import { straight } from "../weapons/motions/straight.ts";
import type { Muzzle } from "../weapons/muzzles.ts";
import { SHOTS } from "./shots.ts";

interface Row {
  name: string;
  blurb: string;
  /** What the part trades: factors on the weapon's damage, fire rate and shot lifetime. 1 where absent. */
  damage?: number;
  rate?: number;
  lifetime?: number;
  /** Added even when the weapon has one of its kind. */
  allowDuplicates?: boolean;
}

type ConfigurationRow = Row & { slot: "configuration"; muzzles: readonly Muzzle[] };
type EmitterRow = Row & { slot: "emitter" };
type MotionRow = Row & { slot: "motion"; motion: Motion };
type ImpactRow = Row & { slot: "impact"; impact: Impact };
export type Part = ConfigurationRow | EmitterRow | MotionRow | ImpactRow;

const CONE_ANGLE = (25 * Math.PI) / 180;
/** Full-strength flanks would treble the damage of any weapon that can steer them to the target. */
const FLANK = 0.4;
const RING_MUZZLES = 8;
const RING_FLANK = 0.3;

export const CONFIGURATIONS = {
  single: {
    slot: "configuration",
    name: "Single",
    blurb: "One shot, straight ahead, at full strength.",
    muzzles: [{ ahead: 40, aside: 0, angle: 0 }],
  },
  twin: {
    slot: "configuration",
    name: "Twin",
    blurb: "Two lighter shots, side by side.",
    damage: 0.53,
    muzzles: [
      { ahead: 38, aside: -13, angle: 0 },
      { ahead: 38, aside: 13, angle: 0 },
    ],
  },
  cone: {
    slot: "configuration",
    name: "Cone",
    blurb: "A shot with a light one on each side. Fierce up close.",
    damage: 0.7,
    muzzles: [
      { ahead: 44, aside: 0, angle: 0 },
      { ahead: 33.9, aside: -15, angle: -CONE_ANGLE, strength: FLANK },
      { ahead: 33.9, aside: 15, angle: CONE_ANGLE, strength: FLANK },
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
        ahead: 36 * Math.cos(angle),
        aside: 36 * Math.sin(angle),
        angle,
        strength: index === 0 ? 1 : RING_FLANK,
      };
    }),
  },
} satisfies Record<string, ConfigurationRow>;

/** Each is also a row of the shots table, which has its numbers. */
const EMITTERS = {
  bolt: { slot: "emitter", name: "Bolt", blurb: "Quick, dependable shots." },
  rocket: { slot: "emitter", name: "Homing rocket", blurb: "Slow and heavy. Locks on to the enemy nearest your aim." },
  beam: { slot: "emitter", name: "Beam", blurb: "A straight ray that arrives at once. Takes no motions." },
  laser: { slot: "emitter", name: "Laser", blurb: "A ray that bends with your motions." },
} satisfies Record<string, EmitterRow>;

export const MOTIONS = {
  straight: {
    slot: "motion",
    name: "Straight",
    blurb: "Carries a shot forward. Every weapon has it.",
    motion: straight({ speed: SHOTS.bolt.speed }),
  },
  sine: {
    slot: "motion",
    name: "Sine",
    blurb: "Shots weave from side to side. Harder to place, and harder to sidestep.",
    // A little over two swings in a laser's lifetime, so that its wave drifts instead of flickering.
    motion: sine({ amplitude: 74, frequency: 4.04, phase: Math.PI / 2 }),
  },
  homing: {
    slot: "motion",
    name: "Homing",
    blurb: "Lighter shots that bend toward nearby enemies.",
    damage: 0.85,
    motion: homing({ radius: 170, strength: 0.11 }),
  },
  spiral: {
    slot: "motion",
    name: "Spiral",
    blurb: "Shots loop as they go, sweeping a wide lane.",
    // Every shot loops alike, so loops wider than a ship would pass round one at the same ranges every time.
    motion: spiral({ speed: 1150, turnsPerSecond: 8.01 }),
  },
  accelerate: {
    slot: "motion",
    name: "Accelerate",
    blurb: "Shots gather speed and reach further, a little lighter.",
    damage: 0.96,
    lifetime: 0.8,
    motion: accelerate({ acceleration: 1300 }),
  },
  boomerang: {
    slot: "motion",
    name: "Boomerang",
    blurb: "Short-ranged shots that come back for a second try.",
    lifetime: 2,
    motion: boomerang({ deceleration: 1250 }),
  },
  overdrive: {
    slot: "motion",
    name: "Overdrive",
    blurb: "One more straight motion: twice the speed, a little lighter.",
    damage: 0.98,
    lifetime: 0.6,
    allowDuplicates: true,
    motion: straight({ speed: SHOTS.bolt.speed }),
  },
} satisfies Record<string, MotionRow>;

export const IMPACTS = {
  explosion: {
    slot: "impact",
    name: "Explosion",
    blurb: "Hits blow up, hardest at the heart. Fires more slowly.",
    rate: 0.79,
    impact: explosion({ radius: 110, damage: 5, falloff: true, onMiss: false }),
  },
  airburst: {
    slot: "impact",
    name: "Airburst",
    blurb: "Shorter shots that blow up even when they miss.",
    rate: 0.85,
    lifetime: 0.75,
    impact: explosion({ radius: 110, damage: 4.5, falloff: true, onMiss: true }),
  },
  shockwave: {
    slot: "impact",
    name: "Shockwave",
    blurb: "A wide, light blast, as strong at its rim as at its heart.",
    rate: 0.8,
    impact: explosion({ radius: 130, damage: 3, falloff: false, onMiss: false }),
  },
  split: {
    slot: "impact",
    name: "Split",
    blurb: "Hits shatter into shards, which glance off walls.",
    impact: split({ shards: 4, spread: 1.5 }),
  },
  chain: {
    slot: "impact",
    name: "Chain",
    blurb: "Hits arc to up to three more enemies.",
    damage: 0.95,
    impact: chain({ hops: 3, reach: 180, damage: 4 }),
  },
  frost: {
    slot: "impact",
    name: "Frost",
    blurb: "Hits leave a patch of cold that halves enemies' speed.",
    damage: 0.87,
    impact: frost({ radius: 80, seconds: 1.2 }),
  },
} satisfies Record<string, ImpactRow>;

export type ConfigurationId = keyof typeof CONFIGURATIONS;
export type EmitterId = keyof typeof EMITTERS;
export type MotionId = keyof typeof MOTIONS;
export type ImpactId = keyof typeof IMPACTS;
export type PartId = ConfigurationId | EmitterId | MotionId | ImpactId;

export const PARTS: Record<PartId, Part> = { ...CONFIGURATIONS, ...EMITTERS, ...MOTIONS, ...IMPACTS };
export const PART_IDS = Object.keys(PARTS) as PartId[];

/** Beside the straight motion, which takes no slot. */
export const MOTION_SLOTS = 3;
export const IMPACT_SLOTS = 2;
