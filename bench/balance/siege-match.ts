import { loadMaps } from "../../server/maps/library.ts";
import type { Side } from "../../shared/content/sides.ts";
import { TICK_RATE } from "../../shared/core/time.ts";
import { defaultSettings, isStatusOf } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { SIEGE_MODE } from "../../shared/modes/siege/definition.ts";

export const SIEGE_MAPS = loadMaps().maps.filter(({ modes }) => modes.includes(SIEGE_MODE.id));

export interface SiegeResult {
  winner: Side;
  seconds: number;
}

/** A match between bots, with a lobby's default settings. The bots of `onlyShoots` never have an ember to spend. */
export function playSiege(mapId: string, seed: number, onlyShoots?: Side): SiegeResult {
  const map = SIEGE_MAPS.find(({ id }) => id === mapId);
  if (!map) throw new Error(`No shipped map for Siege has the id ${mapId}.`);
  const match = createMatch({ map, seed, settings: { ...defaultSettings(SIEGE_MODE), map: map.id } });
  const { world } = match;
  const noInputs = new Map();
  for (;;) {
    for (const ship of world.ships) if (ship.side === onlyShoots) ship.embers = 0;
    match.advance(noInputs);
    const { status } = world.mode;
    if (isStatusOf(SIEGE_MODE, status) && status.over)
      return { winner: status.winner, seconds: world.tick / TICK_RATE };
  }
}
