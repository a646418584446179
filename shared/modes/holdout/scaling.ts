import type { Difficulty } from "../settings.ts";
import { WAVES } from "./waves.ts";

/** `growth` is what each wave adds to its creatures' health. `repair` is what the core gets back after each. */
export const HARDSHIP: Record<Difficulty, { toughness: number; growth: number; repair: number }> = {
  easy: { toughness: 0.75, growth: 0.08, repair: 12 },
  normal: { toughness: 0.9, growth: 0.14, repair: 6 },
  hard: { toughness: 1.1, growth: 0.19, repair: 3 },
};

/** What each ship after the first adds. Together they make a wave's health roughly proportional to the team. */
export const PER_SHIP = { numbers: 0.3, toughness: 0.3 };
/** Compounded, so that endless play always ends. */
const ENDLESS_GROWTH = 1.1;

export interface Scale {
  ships: number;
  /** Factors on how many creatures come, and on their health. */
  numbers: number;
  toughness: number;
}

export function scaleOf(wave: number, ships: number, difficulty: Difficulty): Scale {
  const { toughness, growth } = HARDSHIP[difficulty];
  const others = ships - 1;
  const endless = ENDLESS_GROWTH ** Math.max(0, wave - WAVES.length);
  return {
    ships,
    numbers: 1 + PER_SHIP.numbers * others,
    toughness: toughness * (1 + growth * (wave - 1)) * (1 + PER_SHIP.toughness * others) * endless,
  };
}
