import { WHITE } from "../art/colour.ts";
import type { ParticleStyle } from "./particles.ts";

export const FIRE_COLOUR = 0xff8a24;
export const FROST_COLOUR = 0x7fd4ff;

export const SPARK: ParticleStyle = {
  shape: "dot",
  lifetime: 0.45,
  sizes: [1.15, 0.6],
  opacity: 1,
  startColour: WHITE,
  streak: 0.07,
};
export const FLASH: ParticleStyle = {
  shape: "glow",
  lifetime: 0.16,
  sizes: [0.7, 1],
  opacity: 1,
  startColour: WHITE,
  isFlash: true,
};
export const GLINT: ParticleStyle = {
  shape: "flare",
  lifetime: 0.18,
  sizes: [1, 0.5],
  opacity: 1,
  startColour: WHITE,
  isFlash: true,
};
export const MUZZLE: ParticleStyle = { ...GLINT, shape: "flame", lifetime: 0.09 };
export const LIGHT: ParticleStyle = { shape: "light", lifetime: 0.4, sizes: [1, 1], opacity: 1, isFlash: true };
export const BRIEF_LIGHT: ParticleStyle = { ...LIGHT, lifetime: 0.14, opacity: 0.45 };
export const RING: ParticleStyle = {
  shape: "ring",
  lifetime: 0.42,
  sizes: [0.15, 1],
  opacity: 0.85,
  startColour: WHITE,
};
export const CLOSING_RING: ParticleStyle = { shape: "ring", lifetime: 0.6, sizes: [1, 0.16], opacity: 0.8 };
export const HIT_MARK: ParticleStyle = { shape: "cross", lifetime: 0.22, sizes: [0.7, 1.15], opacity: 1, cover: 1 };
export const MOTE: ParticleStyle = {
  shape: "flare",
  lifetime: 0.7,
  sizes: [1, 0.3],
  opacity: 1,
  startColour: WHITE,
  gravity: -90,
};
export const FLAKE: ParticleStyle = {
  shape: "flake",
  lifetime: 0.8,
  sizes: [1, 0.5],
  opacity: 0.9,
  startColour: WHITE,
  spin: 4,
};
export const CHIP: ParticleStyle = {
  shape: "chip",
  lifetime: 0.7,
  sizes: [1, 0.7],
  opacity: 1,
  cover: 1,
  gravity: 420,
  spin: 16,
};

export const FIRE: ParticleStyle = {
  shape: "puff",
  lifetime: 0.55,
  sizes: [0.4, 1],
  opacity: 1,
  startColour: 0xffe58a,
  endColour: 0x5a0c14,
  cover: 0.4,
  gravity: -90,
  spin: 2,
};

export const SMOKE: ParticleStyle = {
  shape: "puff",
  lifetime: 0.9,
  sizes: [0.4, 1],
  opacity: 0.42,
  cover: 1,
  gravity: -50,
  spin: 1,
};

/** The CPU fallback for the ember shader. */
export const EMBER: ParticleStyle = {
  shape: "dot",
  lifetime: 1.4,
  sizes: [1, 0.4],
  opacity: 1,
  startColour: 0xfff0a0,
  endColour: 0xd81e08,
  gravity: -130,
};
