import type { ModeDefinition } from "../../match/mode-definition.ts";

/** It runs in the page, so it is no lobby mode. */
export const WORKSHOP_MODE: ModeDefinition = {
  id: "workshop",
  mapFeatures: { items: false, core: true },
  buildRules: { turretsPerShip: Number.POSITIVE_INFINITY, keepPathsClear: true },
  score: () => 0,
  hasWon: () => false,
};
