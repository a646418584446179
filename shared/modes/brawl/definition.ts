import { BRAWL, BRAWL_BOTS, BRAWL_ITEMS } from "../../content/modes/brawl.ts";
import type { LobbyMode } from "../../match/mode-definition.ts";
import { BRAWL_BUILD_RULES, Brawl } from "./brawl.ts";
import type { BrawlStatus } from "./status.ts";

export const BRAWL_MODE: LobbyMode<BrawlStatus> = {
  id: "brawl",
  name: "Brawl",
  summary: "Fight each other for the most kills.",
  seats: BRAWL.seats,
  largeMapSeats: BRAWL.largeMapSeats,
  settings: { teams: false, fillTo: 6, difficulty: "normal", lethalBats: false },
  mapFeatures: { items: true, cores: 0 },
  buildRules: BRAWL_BUILD_RULES,
  commands: {},
  content: { BRAWL, BRAWL_ITEMS, BRAWL_BOTS },
  createRules: (map, settings, timers) => new Brawl(map, settings, timers),
  score: ({ kills }) => kills,
  hasWon: ({ winners }, side) => winners.includes(side),
};
