import { COMBAT_SOUNDS, SHOT_SOUNDS } from "./combat-sounds.ts";
import { CUE_SOUNDS, ENDING_SOUNDS, INTERFACE_SOUNDS } from "./cue-sounds.ts";
import type { Patch } from "./synth.ts";

/** Web Audio resamples for a device that has another rate. */
export const SAMPLE_RATE = 48_000;

// In the order in which they are synthesised, so the first that a player hears come first.
const TABLE = { ...INTERFACE_SOUNDS, ...SHOT_SOUNDS, ...COMBAT_SOUNDS, ...CUE_SOUNDS, ...ENDING_SOUNDS };

export type SoundName = keyof typeof TABLE;
export type InterfaceSound = keyof typeof INTERFACE_SOUNDS;
export const SOUNDS: Record<SoundName, Patch> = TABLE;
