// The particles of each game event. An explosion is drawn at its damage radius.

import { pointAlong, type Vec } from "../../shared/core/vector.ts";
import type { Cue, CueName, Died, Exploded, Fired, Landed } from "../../shared/sim/world/events.ts";
import { mix, type Rgb } from "../art/colour.ts";
import { DANGER, sideColour } from "../drawing/colours.ts";
import {
  BRIEF_LIGHT,
  CHIP,
  CLOSING_RING,
  FIRE,
  FIRE_COLOUR,
  FLAKE,
  FLASH,
  FROST_COLOUR,
  GLINT,
  LIGHT,
  MOTE,
  MUZZLE,
  RING,
  SMOKE,
  SPARK,
} from "./particle-styles.ts";
import type { Particles } from "./particles.ts";

const GOLD = 0xffc94a;
const SOOT = 0x1a1220;
const ASH = 0x8d8298;
const EARTH = 0x9a7048;
const SPECTRUM = [0xff6a8a, 0xffd24a, 0x6dff9e, 0x8ff4ff, 0xb9a0ff];
const GRIT = 0x8a7c90;

export function muzzleFlash(particles: Particles, fired: Fired): void {
  if (fired.kind === "shard") return;
  const colour = sideColour(fired.side);
  particles.emit(MUZZLE, pointAlong(fired, fired.angle, 6), 40, colour, fired.angle);
  particles.emit(BRIEF_LIGHT, fired, 300, colour);
  particles.burst(SPARK, fired, { count: 2, size: 4, speed: 420, colour, angle: fired.angle, spread: 0.5 });
}

export function impact(particles: Particles, landed: Landed): void {
  const colour = sideColour(landed.side);
  if (landed.kind === "rocket" || landed.kind === "turret-rocket") {
    particles.burst(FIRE, landed, {
      count: 4,
      size: landed.kind === "rocket" ? 62 : 42,
      speed: 130,
      colour: FIRE_COLOUR,
    });
  }
  if (landed.missed) return;
  const fan = { angle: landed.normal, spread: 1.1 };
  particles.emit(GLINT, landed, landed.shot && landed.target ? 60 : 40, colour, landed.normal + 0.6);
  particles.emit(BRIEF_LIGHT, landed, 280, colour);
  particles.burst(SPARK, landed, { count: landed.target ? 8 : 5, size: 5.5, speed: 520, colour, ...fan });
  if (!landed.target) particles.burst(CHIP, landed, { count: 2, size: 7, speed: 260, colour: GRIT, ...fan });
}

export function explosion(particles: Particles, blast: Exploded, isFull: boolean): void {
  const { radius, falloff } = blast;
  const tinge = mix(sideColour(blast.side), FIRE_COLOUR, falloff ? 0.6 : 0.15);
  particles.emit(RING, blast, radius * 2, tinge);
  if (!isFull) {
    if (falloff) particles.burst(FIRE, blast, { count: 3, size: radius * 0.6, speed: radius * 4, colour: FIRE_COLOUR });
    return;
  }
  if (falloff) fireball(particles, blast, radius);
  else particles.emit(RING, blast, radius * 1.4, tinge);
  particles.emit(FLASH, blast, radius * 1.9, falloff ? GOLD : tinge);
  particles.emit(LIGHT, blast, radius * 5.5, tinge);
  particles.burst(SPARK, blast, { count: 18, size: 8, speed: radius * 7.5, colour: falloff ? GOLD : tinge });
}

/** Of a ship, a turret or a large creature. */
export function isMajorDeath({ actorType }: Died, radius: number): boolean {
  return actorType !== "creature" || radius >= 40;
}

/** Uses few particles, so that they don't hide the dissolve. */
export function death(particles: Particles, died: Died, colour: Rgb, radius: number): void {
  particles.emit(FLASH, died, radius * 6, colour);
  particles.emit(LIGHT, died, radius * 22, mix(colour, FIRE_COLOUR, 0.5));
  particles.burst(SPARK, died, { count: radius * 0.6, size: 8, speed: radius * 30, colour });
  if (!isMajorDeath(died, radius)) return;
  particles.emit(RING, died, radius * 9, colour);
  particles.emit(GLINT, died, radius * 9, colour, 0.3);
  particles.burst(CHIP, died, { count: 12, size: 12, speed: 560, colour });
}

/** A ship smokes below half health, and burns below a quarter. `steps` is the 60 Hz steps in this frame. */
export function hullDamage(particles: Particles, at: Vec, health: number, steps: number): void {
  if (health >= 0.5) return;
  particles.burst(SMOKE, at, { count: steps * (0.55 - health), size: 52, speed: 60, colour: ASH });
  if (health >= 0.25) return;
  particles.burst(FIRE, at, { count: steps * 0.3, size: 26, speed: 110, colour: FIRE_COLOUR });
  particles.burst(SPARK, at, { count: steps * 0.15, size: 5, speed: 380, colour: GOLD });
}

function fireball(particles: Particles, at: Vec, radius: number): void {
  particles.burst(SMOKE, at, { count: 3, size: radius, speed: radius * 3.4, colour: SOOT });
  particles.burst(FIRE, at, { count: 12, size: radius * 0.95, speed: radius * 4.6, colour: FIRE_COLOUR });
  particles.emit({ ...FIRE, lifetime: 0.34, cover: 0 }, at, radius * 1.6, GOLD, particles.random.next() * 6);
}

function sparkle(particles: Particles, at: Vec, size: number, colour: Rgb): void {
  particles.emit(RING, at, size, colour);
  particles.emit(LIGHT, at, size * 3, colour);
  particles.burst(MOTE, at, { count: size / 10, size: 18, speed: size * 2, colour });
}

function dust(particles: Particles, at: Vec, radius: number): void {
  particles.burst(SMOKE, at, { count: radius / 14, size: 130, speed: radius * 5, colour: EARTH });
  particles.burst(CHIP, at, { count: radius / 8, size: 18, speed: radius * 5, colour: EARTH });
}

type CueBurst = (particles: Particles, cue: Cue, colour: Rgb) => void;

/** `colour` is that of the cue's subject. Cues that aren't listed have only a sound. */
export const CUE_BURSTS: Partial<Record<CueName, CueBurst>> = {
  boost: (particles, cue, colour) => particles.burst(SPARK, cue, { count: 8, size: 6, speed: 420, colour }),
  arrive(particles, cue, colour) {
    particles.emit(CLOSING_RING, cue, 300, colour);
    particles.emit(LIGHT, cue, 600, colour);
  },
  part: (particles, cue) => sparkle(particles, cue, 120, GOLD),
  embers: (particles, cue) => particles.burst(MOTE, cue, { count: 6, size: 20, speed: 170, colour: GOLD }),
  build: (particles, cue, colour) => sparkle(particles, cue, 130, colour),
  upgrade: (particles, cue) => sparkle(particles, cue, 160, GOLD),
  sell: (particles, cue) => sparkle(particles, cue, 90, GOLD),
  bite(particles, cue) {
    particles.emit(GLINT, cue, 110, DANGER, 0.8);
    particles.burst(SPARK, cue, { count: 10, size: 6, speed: 480, colour: DANGER });
  },
  "wind-up": (particles, cue) => particles.emit(CLOSING_RING, cue, 520, DANGER),
  frost: (particles, cue) => particles.burst(FLAKE, cue, { count: 4, size: 15, speed: 330, colour: FROST_COLOUR }),
  "core-hit": (particles, cue) => sparkle(particles, cue, 220, DANGER),
  "sentry-down": (particles, cue, colour) => sparkle(particles, cue, 360, colour),
  "core-exposed": (particles, cue, colour) => sparkle(particles, cue, 480, colour),
  "wave-bought": (particles, cue, colour) => sparkle(particles, cue, 110, colour),
  bounty: (particles, cue) => sparkle(particles, cue, 260, GOLD),
  "boss-enraged"(particles, cue) {
    sparkle(particles, cue, 420, FIRE_COLOUR);
    particles.emit(FLASH, cue, 420, DANGER);
  },
  "prism-charge": (particles, cue) => particles.emit(CLOSING_RING, cue, 520, FROST_COLOUR),
  "prism-open": (particles, cue) => sparkle(particles, cue, 240, GOLD),
  "burrower-dig": (particles, cue) => dust(particles, cue, 80),
  "burrower-erupt"(particles, cue) {
    dust(particles, cue, 210);
    particles.emit(LIGHT, cue, 1100, FIRE_COLOUR);
    for (const size of [300, 440]) particles.emit(RING, cue, size, GOLD);
  },
  "brood-mother-death": (particles, cue) =>
    particles.burst(MOTE, cue, { count: 50, size: 30, speed: 620, colour: GOLD }),
  "prism-death"(particles, cue) {
    for (const colour of SPECTRUM) {
      particles.burst({ ...CHIP, lifetime: 1.4, gravity: 120 }, cue, { count: 9, size: 22, speed: 900, colour });
    }
  },
  "burrower-death": (particles, cue) => dust(particles, cue, 130),
};
