import type { BotStrategy } from "../bots/bot-strategy.ts";
import type { Team } from "../content/sides.ts";
import type { Vec } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { Refusal } from "../sim/world/refusal.ts";
import type { Mode, World } from "../sim/world/world.ts";

export interface Pilot {
  name: string;
  /** A key that stays the same when they rejoin under another name. */
  person?: string;
  /** The team that they ask for, in a match of two teams. */
  team?: Team | null;
}

/**
 * `quit` is the pilot's own choice. A kicked player, one who changes team, and a bot that makes room for a human, are
 * `removed`. An `idle` player is moved to watching, and a bot takes their seat.
 */
export type LeaveReason = "quit" | "removed" | "idle";

/** One match's rules: what the simulation asks of its mode, and what the mode decides between steps. */
export interface Rules extends Mode {
  /** Absent in a mode whose bots only fly and fight. */
  readonly botStrategy?: BotStrategy;
  /** The commands that only this mode has, by name. */
  readonly commands?: ReadonlyMap<string, (world: World, ship: Ship, args: readonly number[]) => Refusal>;
  /** Adds what is in the arena before the first ship. */
  start?(world: World): void;
  /** A player has marked a spot for their team. */
  onTeamPing?(world: World, ship: Ship, spot: Vec): void;
  /** Adds a ship and puts it in the arena. */
  join(world: World, pilot: Pilot & { bot: boolean }): Ship;
  leave(world: World, ship: Ship, reason: LeaveReason): void;
}
