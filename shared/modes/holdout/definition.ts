import { DIFFICULTY, EMBERS, HOLDOUT, HOLDOUT_BOTS, REVIVAL, WAVE_SCALING } from "../../content/modes/holdout.ts";
import { WAVES } from "../../content/modes/holdout-waves.ts";
import { damageDealt, type LobbyMode } from "../../match/mode-definition.ts";
import { HOLDOUT_BUILD_RULES, Holdout } from "./holdout.ts";
import type { HoldoutStatus } from "./status.ts";

export const HOLDOUT_MODE: LobbyMode<HoldoutStatus> = {
  id: "holdout",
  name: "Holdout",
  summary: "Keep the core alive together, wave after wave.",
  seats: HOLDOUT.seats,
  settings: { fillTo: 0, difficulty: "normal", lethalBats: false },
  mapFeatures: { items: false, cores: 1 },
  buildRules: HOLDOUT_BUILD_RULES,
  reviveReach: REVIVAL.reach,
  commands: { "call-wave": "mode.holdout.no-waves", "play-endless": "mode.holdout.no-endless" },
  content: { HOLDOUT, REVIVAL, EMBERS, DIFFICULTY, WAVE_SCALING, HOLDOUT_BOTS, WAVES },
  createRules: (map, settings, timers) => new Holdout(map, settings, timers),
  score: damageDealt,
  hasWon: ({ phase }) => phase === "won",
  record: { label: "Waves cleared", value: ({ phase, wave }) => (phase === "won" ? wave : wave - 1) },
  isBreak: ({ phase }) => phase === "build",
  defence: ({ coreHealth, coreMaxHealth, preview }) => ({
    coreHealth: coreHealth / coreMaxHealth,
    activePaths: preview.paths,
  }),
};
