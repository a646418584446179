import type { BotHost } from "../bots/bot-strategy.ts";
import type { Vec } from "../core/vector.ts";
import type { ArenaMap } from "../maps/arena-map.ts";
import { runShipCommand, type ShipCommand } from "../sim/commands.ts";
import { step } from "../sim/step.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { GameEvent } from "../sim/world/events.ts";
import type { Inputs } from "../sim/world/input.ts";
import type { Refusal } from "../sim/world/refusal.ts";
import { createWorld, shipById, takeEvents } from "../sim/world/world.ts";
import type { LeaveReason, Pilot, Rules } from "./rules.ts";

export const MAX_COMMAND_ARGS = 4;

/** The `args` of a mode's own command are whole numbers from 0. The mode checks what they mean. */
export type Command = ShipCommand | { type: "mode"; name: string; args?: readonly number[] | undefined };

/** A game being played, with no clock and no network. A room runs one, and so can a page or a test. */
export interface Match extends BotHost {
  join(pilot: Pilot): Ship;
  leave(shipId: number, reason?: LeaveReason): void;
  /** Runs one tick, and returns the events since the last. */
  advance(inputs: Inputs): GameEvent[];
  command(shipId: number, command: Command): Refusal;
  /** Tells the mode, and so the team's bots, of a spot that a player has marked. */
  teamPing(ship: Ship, spot: Vec): void;
}

/** A match under any rules, with no bots. */
export function matchWithRules(rules: Rules, map: ArenaMap, seed: number): Match {
  const world = createWorld({ map, mode: rules, seed });
  rules.start?.(world);
  return {
    world,
    botStrategy: rules.botStrategy ?? null,
    join: (pilot) => rules.join(world, { ...pilot, bot: false }),
    leave(shipId, reason = "quit") {
      const ship = shipById(world, shipId);
      if (ship) rules.leave(world, ship, reason);
    },
    teamPing: (ship, spot) => rules.onTeamPing?.(world, ship, spot),
    advance(inputs) {
      step(world, inputs);
      return takeEvents(world);
    },
    command(shipId, command) {
      const ship = shipById(world, shipId);
      if (!ship) return "no-ship";
      if (command.type !== "mode") return runShipCommand(world, ship, command);
      const run = rules.commands?.get(command.name);
      return run ? run(world, ship, command.args ?? []) : "no-such-command";
    },
  };
}
