import * as content from "../../content/modes/siege.ts";
import { damageDealt, type LobbyMode } from "../../match/mode-definition.ts";
import { SIEGE_BUILD_RULES } from "./build-rules.ts";
import { Siege } from "./siege.ts";
import type { SiegeStatus } from "./status.ts";

export const SIEGE_MODE: LobbyMode<SiegeStatus> = {
  id: "siege",
  name: "Siege",
  summary: "Push with your crawlers, and break the other team's core.",
  seats: content.SIEGE.seats,
  settings: { fillTo: 6, difficulty: "normal", lethalBats: false },
  fixedSettings: { teams: true },
  mapFeatures: { items: false, cores: 2 },
  buildRules: SIEGE_BUILD_RULES,
  commands: { reinforce: "mode.siege.no-reinforcements" },
  content: { ...content },
  createRules: (map, settings, timers) => new Siege(map, settings, timers),
  score: damageDealt,
  hasWon: ({ winner }, side) => winner === side,
};
