import { COMBAT_SOUNDS, SHOT_SOUNDS } from "./combat-sounds.ts";
import { CUE_SOUNDS, ENDING_SOUNDS, INTERFACE_SOUNDS } from "./cue-sounds.ts";
import type { Patch } from "./synth.ts";

const TABLE = { ...SHOT_SOUNDS, ...COMBAT_SOUNDS, ...CUE_SOUNDS, ...ENDING_SOUNDS, ...INTERFACE_SOUNDS };

export type SoundName = keyof typeof TABLE;
export type InterfaceSound = keyof typeof INTERFACE_SOUNDS;
export const SOUNDS: Record<SoundName, Patch> = TABLE;
