// The only file outside a mode's own folder that names it.
import type { LobbyMode, ModeDefinition } from "../match/mode-definition.ts";
import type { ModeStatus } from "../sim/world/world.ts";
import { BRAWL_MODE } from "./brawl/definition.ts";
import { HOLDOUT_MODE } from "./holdout/definition.ts";
import { SIEGE_MODE } from "./siege/definition.ts";
import { WORKSHOP_MODE } from "./workshop/definition.ts";

/** In the order that the lobby lists them. */
export const LOBBY_MODES: readonly LobbyMode[] = [BRAWL_MODE, HOLDOUT_MODE, SIEGE_MODE];

/** What Play starts, and what a new lobby is set to. */
export const DEFAULT_MODE: LobbyMode = BRAWL_MODE;

const ALL_MODES: readonly ModeDefinition[] = [...LOBBY_MODES, WORKSHOP_MODE];

export const MODE_IDS = LOBBY_MODES.map(({ id }) => id);
export const MAX_SEATS = Math.max(...LOBBY_MODES.map(({ seats, largeMapSeats }) => largeMapSeats?.max ?? seats));
export const MODE_COMMANDS = new Map(LOBBY_MODES.flatMap(({ commands }) => Object.entries(commands)));
export const MODE_CONTENT = Object.fromEntries(LOBBY_MODES.map(({ id, content }) => [id, content]));

function find<T extends ModeDefinition>(modes: readonly T[], id: string): T {
  const mode = modes.find((each) => each.id === id);
  if (!mode) throw new Error(`There is no mode "${id}".`);
  return mode;
}

export function lobbyMode(id: string): LobbyMode {
  return find(LOBBY_MODES, id);
}

/** The definition of the mode that a status comes from. */
export function modeOf(status: ModeStatus): ModeDefinition {
  return find(ALL_MODES, status.mode);
}
