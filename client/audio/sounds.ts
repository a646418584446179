import { FIGHT_SOUNDS, SHOT_SOUNDS } from "./fight-sounds.ts";
import { CUE_SOUNDS, ENDING_SOUNDS, INTERFACE_SOUNDS } from "./signal-sounds.ts";
import type { Recipe } from "./synth.ts";

const TABLE = { ...SHOT_SOUNDS, ...FIGHT_SOUNDS, ...CUE_SOUNDS, ...ENDING_SOUNDS, ...INTERFACE_SOUNDS };

export type SoundName = keyof typeof TABLE;
export type InterfaceSound = keyof typeof INTERFACE_SOUNDS;
export const SOUNDS: Record<SoundName, Recipe> = TABLE;
