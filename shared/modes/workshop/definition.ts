import type { ModeDefinition } from "../../match/mode-definition.ts";

/** It runs only on the client, so it is not a `LobbyMode`. */
export const WORKSHOP_MODE: ModeDefinition = {
  id: "workshop",
  mapFeatures: { items: false, cores: 1 },
  buildRules: { turretsPerShip: Number.POSITIVE_INFINITY, keepPathsClear: true },
  score: () => 0,
  hasWon: () => false,
};
