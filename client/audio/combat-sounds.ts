// Frequent sounds are short and quiet, so that rare, important ones stay audible in a busy fight.
import type { ShotKind } from "../../shared/content/shots.ts";
import type { Patch } from "./synth.ts";

/** The firing sound of each kind of shot. Beam and laser sounds loop while the ray is on. */
export const SHOT_SOUNDS = {
  bolt: {
    peak: 0.24,
    layers: [
      { wave: "reed", pitch: [1250, 210], seconds: 0.15, gain: 0.5 },
      { wave: "sine", pitch: [240, 80], seconds: 0.09 },
      { wave: "hiss", pitch: [4200, 1800], seconds: 0.03, gain: 0.4 },
    ],
  },
  rocket: {
    peak: 0.32,
    layers: [
      { wave: "sine", pitch: [170, 55], seconds: 0.14 },
      { wave: "hiss", pitch: [420, 2100], seconds: 0.48, attack: 0.04, gain: 0.7 },
    ],
  },
  "turret-rocket": {
    peak: 0.17,
    layers: [
      { wave: "reed", pitch: [480, 820], seconds: 0.06, gain: 0.6 },
      { wave: "hiss", pitch: [1300, 2800], seconds: 0.22, attack: 0.015 },
    ],
  },
  shard: {
    peak: 0.13,
    layers: [
      { wave: "bell", pitch: [2900, 2500], seconds: 0.07 },
      { wave: "bell", pitch: [3700, 3300], seconds: 0.07, delay: 0.025, gain: 0.7 },
    ],
  },
  spit: {
    peak: 0.32,
    layers: [
      { wave: "buzz", pitch: [110, 340], seconds: 0.22, attack: 0.02, tremolo: 42 },
      { wave: "hiss", pitch: [1500, 500], seconds: 0.14, gain: 0.5 },
    ],
  },
  beam: {
    peak: 0.15,
    looped: true,
    layers: [
      { wave: "buzz", pitch: [110, 110], seconds: 1, tremolo: 30 },
      { wave: "buzz", pitch: [166, 166], seconds: 1, gain: 0.5 },
      { wave: "sine", pitch: [1321, 1321], seconds: 1, gain: 0.1, tremolo: 17 },
    ],
  },
  laser: {
    peak: 0.12,
    looped: true,
    layers: [
      { wave: "sine", pitch: [392, 392], seconds: 1 },
      { wave: "sine", pitch: [396, 396], seconds: 1, gain: 0.6 },
      { wave: "reed", pitch: [196, 196], seconds: 1, gain: 0.4, tremolo: 8 },
      { wave: "sine", pitch: [1178, 1178], seconds: 1, gain: 0.2, tremolo: 12 },
    ],
  },
} satisfies Record<ShotKind, Patch>;

export const COMBAT_SOUNDS = {
  "wall-hit": {
    peak: 0.1,
    layers: [
      { wave: "hiss", pitch: [2400, 900], seconds: 0.05 },
      { wave: "sine", pitch: [420, 260], seconds: 0.03, gain: 0.5 },
    ],
  },
  fizzle: { peak: 0.05, layers: [{ wave: "hiss", pitch: [5000, 2500], seconds: 0.16, attack: 0.02 }] },
  /** Anyone's hit on anyone else. */
  thud: {
    peak: 0.17,
    layers: [
      { wave: "sine", pitch: [310, 120], seconds: 0.08 },
      { wave: "rumble", pitch: [1500, 500], seconds: 0.05, gain: 0.5 },
    ],
  },
  "own-hit": {
    peak: 0.3,
    layers: [
      { wave: "bell", pitch: [1760, 1700], seconds: 0.09 },
      { wave: "sine", pitch: [520, 300], seconds: 0.05, gain: 0.7 },
    ],
  },
  "own-hurt": {
    peak: 0.55,
    layers: [
      { wave: "reed", pitch: [190, 62], seconds: 0.24, tremolo: 55 },
      { wave: "rumble", pitch: [2200, 300], seconds: 0.16, gain: 0.8 },
    ],
  },
  "own-kill": {
    peak: 0.45,
    echo: 0.4,
    layers: [
      { wave: "bell", pitch: [880, 880], seconds: 0.16, delay: 0.04 },
      { wave: "bell", pitch: [1319, 1319], seconds: 0.5, delay: 0.12 },
      { wave: "sine", pitch: [1760, 1760], seconds: 0.45, delay: 0.12, gain: 0.4 },
    ],
  },
  "own-death": {
    peak: 0.75,
    echo: 0.5,
    layers: [
      { wave: "rumble", pitch: [1600, 60], seconds: 1.1 },
      { wave: "buzz", pitch: [440, 40], seconds: 1.3, tremolo: 13, gain: 0.8 },
      { wave: "sine", pitch: [90, 30], seconds: 0.7 },
    ],
  },
  "ship-death": {
    peak: 0.58,
    echo: 0.45,
    layers: [
      { wave: "rumble", pitch: [2600, 120], seconds: 0.6 },
      { wave: "sine", pitch: [150, 38], seconds: 0.45, gain: 1.2 },
      { wave: "hiss", pitch: [3800, 1600], seconds: 0.85, attack: 0.15, tremolo: 23, gain: 0.25 },
    ],
  },
  "creature-death": {
    peak: 0.28,
    layers: [
      { wave: "buzz", pitch: [950, 170], seconds: 0.16, tremolo: 60 },
      { wave: "hiss", pitch: [3000, 1200], seconds: 0.4, attack: 0.05, tremolo: 31, gain: 0.35 },
    ],
  },
  "turret-death": {
    peak: 0.45,
    echo: 0.35,
    layers: [
      { wave: "rumble", pitch: [1100, 150], seconds: 0.4 },
      { wave: "bell", pitch: [311, 290], seconds: 0.5, gain: 0.7 },
      { wave: "bell", pitch: [467, 420], seconds: 0.4, delay: 0.09, gain: 0.6 },
    ],
  },
  explosion: {
    peak: 0.42,
    echo: 0.3,
    layers: [
      { wave: "rumble", pitch: [1300, 90], seconds: 0.42 },
      { wave: "sine", pitch: [125, 42], seconds: 0.3, gain: 1.1 },
    ],
  },
  shockwave: {
    peak: 0.4,
    layers: [
      { wave: "reed", pitch: [210, 48], seconds: 0.42, attack: 0.025, tremolo: 24 },
      { wave: "hiss", pitch: [300, 1400], seconds: 0.28, attack: 0.06, gain: 0.35 },
    ],
  },
  arc: {
    peak: 0.2,
    layers: [
      { wave: "hiss", pitch: [5200, 3000], seconds: 0.17, tremolo: 85 },
      { wave: "buzz", pitch: [640, 1500], seconds: 0.12, tremolo: 120, gain: 0.7 },
    ],
  },
} satisfies Record<string, Patch>;
