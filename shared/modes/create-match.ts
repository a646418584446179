import type { ArenaMap } from "../maps/arena-map.ts";
import { BotManager } from "../match/bot-manager.ts";
import { type Match, matchWithRules } from "../match/match.ts";
import type { MatchSettings } from "../match/match-settings.ts";
import { seatsOn, type TimerOverrides } from "../match/mode-definition.ts";
import { lobbyMode, MODE_COMMANDS } from "./registry.ts";

export interface MatchOptions {
  map: ArenaMap;
  settings: MatchSettings;
  seed: number;
  timers?: TimerOverrides;
}

/** A match of the mode in `settings`. Bots fill the empty seats at the next tick, and leave when humans join. */
export function createMatch({ map, settings, seed, timers = {} }: MatchOptions): Match {
  const mode = lobbyMode(settings.mode);
  const rules = mode.createRules(map, settings, timers);
  const match = matchWithRules(rules, map, seed);
  const bots = new BotManager(match, rules, mode, Math.min(settings.fillTo, seatsOn(mode, map)), settings);
  return {
    ...match,
    join: (pilot) => bots.join(pilot),
    leave: (shipId, reason) => bots.leave(shipId, reason),
    advance: (inputs) => match.advance(bots.withBotInputs(inputs)),
    command(shipId, command) {
      const wrongModeRefusal =
        command.type === "mode" && !rules.commands?.has(command.name) && MODE_COMMANDS.get(command.name);
      return wrongModeRefusal || match.command(shipId, command);
    },
  };
}
