// All melodies are in A minor, so that any two can play together.
import type { CueName } from "../../shared/sim/world/events.ts";
import type { Layer, Patch } from "./synth.ts";

/** Notes, in semitones from the A at 440 Hz, that begin `gap` seconds apart. */
function melody(wave: Layer["wave"], notes: readonly number[], gap: number, seconds: number): Layer[] {
  return notes.map((note, index) => {
    const hertz = 440 * 2 ** (note / 12);
    return { wave, pitch: [hertz, hertz], seconds, delay: index * gap };
  });
}

export const CUE_SOUNDS = {
  boost: {
    peak: 0.3,
    layers: [
      { wave: "hiss", pitch: [500, 3600], seconds: 0.38, attack: 0.07 },
      { wave: "sine", pitch: [90, 330], seconds: 0.3, attack: 0.03, gain: 0.7 },
    ],
  },
  arrive: {
    peak: 0.26,
    echo: 0.4,
    layers: [
      { wave: "sine", pitch: [220, 880], seconds: 0.42, attack: 0.3, tremolo: 26 },
      { wave: "bell", pitch: [880, 880], seconds: 0.3, delay: 0.32, gain: 0.7 },
    ],
  },
  part: { peak: 0.38, echo: 0.35, layers: melody("bell", [3, 7, 10, 15], 0.06, 0.3) },
  embers: { peak: 0.14, layers: melody("sine", [22, 27], 0.045, 0.13) },
  build: {
    peak: 0.38,
    layers: [
      { wave: "sine", pitch: [160, 60], seconds: 0.16 },
      { wave: "buzz", pitch: [180, 420], seconds: 0.2, delay: 0.06, attack: 0.12, tremolo: 48, gain: 0.35 },
      { wave: "bell", pitch: [659, 659], seconds: 0.2, delay: 0.25, gain: 0.6 },
    ],
  },
  upgrade: { peak: 0.3, echo: 0.25, layers: melody("reed", [-5, 0, 7], 0.075, 0.22) },
  sell: { peak: 0.25, layers: melody("bell", [19, 15, 12, 7], 0.05, 0.14) },
  warning: { peak: 0.13, layers: [{ wave: "buzz", pitch: [120, 175], seconds: 0.6, attack: 0.35, tremolo: 11 }] },
  dive: {
    peak: 0.17,
    layers: [
      { wave: "buzz", pitch: [1900, 2700], seconds: 0.07, attack: 0.015 },
      { wave: "buzz", pitch: [2600, 1400], seconds: 0.24, delay: 0.07, attack: 0.02, tremolo: 50 },
    ],
  },
  bite: {
    peak: 0.4,
    layers: [
      { wave: "hiss", pitch: [3200, 1100], seconds: 0.05 },
      { wave: "hiss", pitch: [1900, 600], seconds: 0.1, delay: 0.06, tremolo: 90 },
      { wave: "reed", pitch: [400, 140], seconds: 0.07, delay: 0.06, gain: 0.6 },
    ],
  },
  "wind-up": {
    peak: 0.42,
    layers: [
      { wave: "buzz", pitch: [62, 230], seconds: 1.05, attack: 0.85, tremolo: 19 },
      { wave: "hiss", pitch: [300, 1700], seconds: 1.05, attack: 0.9, gain: 0.3 },
    ],
  },
  frost: {
    peak: 0.15,
    layers: [
      ...melody("sine", [34, 39, 31], 0.04, 0.28),
      { wave: "hiss", pitch: [6000, 4500], seconds: 0.35, gain: 0.6 },
    ],
  },
  "core-hit": {
    peak: 0.55,
    echo: 0.45,
    layers: [
      { wave: "bell", pitch: [220, 214], seconds: 0.7 },
      { wave: "bell", pitch: [311, 303], seconds: 0.6, gain: 0.8 },
      { wave: "rumble", pitch: [700, 100], seconds: 0.2, gain: 0.7 },
    ],
  },
  "wave-start": {
    peak: 0.48,
    echo: 0.5,
    layers: [
      { wave: "buzz", pitch: [108, 110], seconds: 0.55, attack: 0.12 },
      { wave: "buzz", pitch: [162, 165], seconds: 1.2, delay: 0.36, attack: 0.15 },
      { wave: "buzz", pitch: [110, 110], seconds: 1.2, delay: 0.36, attack: 0.15, gain: 0.6 },
    ],
  },
  "wave-clear": { peak: 0.42, echo: 0.5, layers: melody("bell", [-2, 3, 7, 10], 0.14, 0.7) },
  /** For a spectator. A player hears a victory or a defeat. */
  "match-end": { peak: 0.45, echo: 0.5, layers: melody("bell", [0, -5, -12], 0.24, 1.1) },
  "sentry-down": {
    peak: 0.5,
    echo: 0.45,
    layers: [{ wave: "rumble", pitch: [500, 60], seconds: 0.7 }, ...melody("bell", [-5, -12], 0.2, 0.6)],
  },
  "core-exposed": {
    peak: 0.45,
    echo: 0.4,
    layers: [{ wave: "hiss", pitch: [6000, 900], seconds: 0.5, gain: 0.5 }, ...melody("reed", [7, 2, 7, 2], 0.2, 0.2)],
  },
  "boss-wakes": {
    peak: 0.5,
    echo: 0.5,
    layers: [
      { wave: "buzz", pitch: [48, 82], seconds: 1.1, attack: 0.5, tremolo: 9 },
      { wave: "rumble", pitch: [120, 420], seconds: 1.1, attack: 0.6, gain: 0.7 },
    ],
  },
  "boss-turns": { peak: 0.46, echo: 0.45, layers: melody("buzz", [-24, -17, -12], 0.18, 0.55) },
  "wave-bought": { peak: 0.28, echo: 0.25, layers: melody("reed", [-12, -12, -5], 0.09, 0.16) },
  bounty: { peak: 0.32, echo: 0.3, layers: melody("reed", [10, 15, 22, 22], 0.08, 0.14) },
  "burn-down": {
    peak: 0.48,
    echo: 0.5,
    layers: [
      ...melody("bell", [-12, -12, -12], 0.3, 0.5),
      { wave: "hiss", pitch: [400, 2400], seconds: 1, attack: 0.7, gain: 0.4 },
    ],
  },
  "boss-enraged": {
    peak: 0.5,
    echo: 0.45,
    layers: [
      { wave: "buzz", pitch: [70, 190], seconds: 0.9, attack: 0.15, tremolo: 28 },
      { wave: "reed", pitch: [104, 270], seconds: 0.9, attack: 0.2, gain: 0.5 },
    ],
  },
  "prism-charge": {
    peak: 0.36,
    layers: [
      { wave: "bell", pitch: [440, 1760], seconds: 1.25, attack: 1.05, tremolo: 14 },
      { wave: "sine", pitch: [659, 2637], seconds: 1.25, attack: 1.05, gain: 0.4 },
    ],
  },
  "prism-sweep": {
    peak: 0.4,
    layers: [
      { wave: "buzz", pitch: [880, 330], seconds: 1.5, attack: 0.05, tremolo: 42 },
      { wave: "hiss", pitch: [5200, 2200], seconds: 1.5, gain: 0.5 },
    ],
  },
  "prism-open": { peak: 0.36, echo: 0.35, layers: melody("bell", [12, 19, 24], 0.07, 0.4) },
  "burrower-dig": { peak: 0.4, layers: [{ wave: "rumble", pitch: [620, 90], seconds: 1, attack: 0.08, tremolo: 13 }] },
  "burrower-tremor": {
    peak: 0.46,
    layers: [
      { wave: "rumble", pitch: [80, 520], seconds: 1.35, attack: 1.15, tremolo: 17 },
      { wave: "sine", pitch: [45, 90], seconds: 1.35, attack: 1.1, gain: 0.6 },
    ],
  },
  "burrower-erupt": {
    peak: 0.55,
    echo: 0.4,
    layers: [
      { wave: "sine", pitch: [60, 34], seconds: 0.3, gain: 0.5 },
      { wave: "buzz", pitch: [110, 460], seconds: 0.8, attack: 0.05, tremolo: 23 },
      { wave: "hiss", pitch: [2600, 700], seconds: 0.8, delay: 0.1, tremolo: 31, gain: 0.6 },
    ],
  },
  "brood-mother-death": {
    peak: 0.5,
    echo: 0.5,
    layers: [{ wave: "buzz", pitch: [1500, 110], seconds: 1.2, attack: 0.05, tremolo: 23 }],
  },
  "prism-death": {
    peak: 0.48,
    echo: 0.5,
    layers: [
      { wave: "hiss", pitch: [7000, 3000], seconds: 0.5 },
      ...melody("bell", [31, 27, 24, 19, 15, 12], 0.08, 0.5),
    ],
  },
  "burrower-death": {
    peak: 0.52,
    echo: 0.5,
    layers: [
      { wave: "reed", pitch: [130, 36], seconds: 1.2, attack: 0.1, tremolo: 7 },
      { wave: "rumble", pitch: [700, 60], seconds: 1.2 },
    ],
  },
} satisfies Record<CueName, Patch>;

export const ENDING_SOUNDS = {
  victory: {
    peak: 0.5,
    echo: 0.5,
    layers: [...melody("reed", [-9, -5, -2, 3], 0.13, 0.5), ...melody("bell", [3, 7, 10, 15, 19], 0.13, 1.3)],
  },
  defeat: { peak: 0.45, echo: 0.5, layers: melody("buzz", [-5, -9, -10, -12, -24], 0.24, 0.9) },
} satisfies Record<string, Patch>;

export const INTERFACE_SOUNDS = {
  click: { peak: 0.14, layers: [{ wave: "sine", pitch: [1050, 700], seconds: 0.045 }] },
  tick: { peak: 0.26, layers: melody("bell", [0], 0, 0.2) },
  go: { peak: 0.34, echo: 0.3, layers: melody("bell", [12, 19], 0, 0.55) },
  alert: { peak: 0.34, echo: 0.3, layers: melody("bell", [7, 12, 7, 12], 0.16, 0.5) },
  "team-ping": { peak: 0.26, echo: 0.5, layers: melody("sine", [17, 29], 0.12, 0.3) },
  refuse: { peak: 0.22, layers: melody("reed", [-14, -17], 0.09, 0.13) },
} satisfies Record<string, Patch>;
