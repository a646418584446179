import { BOT_SKILLS, type BotSkill } from "../../shared/content/bots.ts";

/**
 * A pilot acts on what it saw `reactionSeconds` ago, predicts only `lead` of a target's movement since then, and is off
 * by up to `aimError`. So its aim trails a target that turns, as a person's does.
 */
export const PILOTS = {
  novice: { ...BOT_SKILLS.normal, reactionSeconds: 0.4, aimError: 0.2, turnRate: 0.16, lead: 0.55, dodge: 0.15 },
  regular: BOT_SKILLS.normal,
  expert: BOT_SKILLS.hard,
} satisfies Record<string, BotSkill>;

export type PilotName = keyof typeof PILOTS;
export const PILOT_NAMES = Object.keys(PILOTS) as PilotName[];
