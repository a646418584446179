import { WHITE } from "../art/colour.ts";
import type { ParticleStyle } from "./particles.ts";

export const FIRE_COLOUR = 0xff8a24;
export const FROST_COLOUR = 0x7fd4ff;

export const SPARK: ParticleStyle = {
  shape: "dot",
  life: 0.45,
  sizes: [1.15, 0.6],
  opacity: 1,
  hot: WHITE,
  streak: 0.07,
};
export const FLASH: ParticleStyle = {
  shape: "glow",
  life: 0.16,
  sizes: [0.7, 1],
  opacity: 1,
  hot: WHITE,
  flashes: true,
};
export const GLINT: ParticleStyle = {
  shape: "flare",
  life: 0.18,
  sizes: [1, 0.5],
  opacity: 1,
  hot: WHITE,
  flashes: true,
};
export const MUZZLE: ParticleStyle = { ...GLINT, shape: "flame", life: 0.09 };
export const LIGHT: ParticleStyle = { shape: "light", life: 0.4, sizes: [1, 1], opacity: 1, flashes: true };
export const BRIEF_LIGHT: ParticleStyle = { ...LIGHT, life: 0.14, opacity: 0.45 };
export const RING: ParticleStyle = { shape: "ring", life: 0.42, sizes: [0.15, 1], opacity: 0.85, hot: WHITE };
export const CLOSING_RING: ParticleStyle = { shape: "ring", life: 0.6, sizes: [1, 0.16], opacity: 0.8 };
export const HIT_MARK: ParticleStyle = { shape: "cross", life: 0.22, sizes: [0.7, 1.15], opacity: 1, cover: 1 };
export const MOTE: ParticleStyle = { shape: "flare", life: 0.7, sizes: [1, 0.3], opacity: 1, hot: WHITE, fall: -90 };
export const FLAKE: ParticleStyle = { shape: "flake", life: 0.8, sizes: [1, 0.5], opacity: 0.9, hot: WHITE, spin: 4 };
export const CHIP: ParticleStyle = {
  shape: "chip",
  life: 0.7,
  sizes: [1, 0.7],
  opacity: 1,
  cover: 1,
  fall: 420,
  spin: 16,
};

export const FIRE: ParticleStyle = {
  shape: "puff",
  life: 0.55,
  sizes: [0.4, 1],
  opacity: 1,
  hot: 0xffe58a,
  cold: 0x5a0c14,
  cover: 0.4,
  fall: -90,
  spin: 2,
};

export const SMOKE: ParticleStyle = {
  shape: "puff",
  life: 0.9,
  sizes: [0.4, 1],
  opacity: 0.42,
  cover: 1,
  fall: -50,
  spin: 1,
};

/** The CPU's stand-in for the ember shader. */
export const EMBER: ParticleStyle = {
  shape: "dot",
  life: 1.4,
  sizes: [1, 0.4],
  opacity: 1,
  hot: 0xfff0a0,
  cold: 0xd81e08,
  fall: -130,
};
