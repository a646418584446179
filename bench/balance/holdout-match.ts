import { loadMaps } from "../../server/maps/library.ts";
import { Bot } from "../../shared/bots/bot.ts";
import { BOT_SKILLS, type Difficulty } from "../../shared/content/bots.ts";
import { isStatusOf } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { HOLDOUT_MODE } from "../../shared/modes/holdout/definition.ts";

export const HOLDOUT_MAPS = loadMaps().maps.filter(({ modes }) => modes.includes(HOLDOUT_MODE.id));

interface HoldoutTrial {
  map: string;
  difficulty: Difficulty;
  ships: number;
  seed: number;
  /** The ships send no input. */
  idle?: boolean;
}

/** The bots are of normal skill at every difficulty, unlike a lobby's, so that only the waves differ. */
export function wavesCleared({ map: mapId, difficulty, ships, seed, idle = false }: HoldoutTrial): number {
  const map = HOLDOUT_MAPS.find(({ id }) => id === mapId);
  if (!map) throw new Error(`No shipped map for Holdout has the id ${mapId}.`);
  const settings = { mode: HOLDOUT_MODE.id, map: mapId, teams: false, fillTo: 0, difficulty, lethalBats: false };
  const match = createMatch({ map, seed, settings });
  const team = Array.from({ length: ships }, () => match.join({ name: "Pilot" }));
  const bots = idle ? [] : team.map((ship) => new Bot(match, Object.assign(ship, { bot: true }), BOT_SKILLS.normal));
  for (;;) {
    match.advance(new Map(bots.map((bot) => [bot.ship.id, bot.nextInput()])));
    const { status } = match.world.mode;
    if (isStatusOf(HOLDOUT_MODE, status) && status.over) return status.phase === "won" ? status.wave : status.wave - 1;
  }
}
