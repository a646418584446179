import type { Side } from "../content/sides.ts";
import type { ArenaMap } from "../maps/arena-map.ts";
import type { ShipState } from "../sim/world/entity-states.ts";
import type { Refusal } from "../sim/world/refusal.ts";
import type { BuildRules, ModeStatus } from "../sim/world/world.ts";
import type { MatchSettings } from "./match-settings.ts";
import type { Rules } from "./rules.ts";

/** The state of a core that creatures attack. */
export interface CoreDefence {
  /** 0 to 1. */
  coreHealth: number;
  /** The indices of the map's paths that creatures use now, or will use next. */
  activePaths: readonly number[];
}

/** All that the rest of the program may know about a mode. `Status` is what its rules send to the clients. */
export interface ModeDefinition<Status extends ModeStatus = ModeStatus> {
  readonly id: string;
  readonly buildRules: BuildRules;
  /** What it uses of a map: `items` are pads, roosts and sentries, and cores come with their paths. */
  readonly mapFeatures: { items: boolean; cores: 0 | 1 | 2 };
  /** A teammate this close to a wreck revives it sooner. Absent in a mode without reviving. */
  readonly reviveReach?: number;
  /** Ranks the pilots. Higher is better. */
  score(ship: ShipState): number;
  /** Whether a side won a match that is over. */
  hasWon(status: Status, side: Side): boolean;
  /** Whether the fighting has stopped for a while. */
  isBreak?(status: Status): boolean;
  defence?(status: Status): CoreDefence;
}

export type OptionalSetting = Exclude<keyof MatchSettings, "mode" | "map">;

/** Replaces a mode's timers by name. Only code in the server's process can, which is how tests shorten a match. */
export type TimerOverrides = Readonly<Record<string, number | undefined>>;

/** A mode that a room on a server can play. */
export interface LobbyMode<Status extends ModeStatus = ModeStatus> extends ModeDefinition<Status> {
  readonly name: string;
  /** One sentence for the lobby. */
  readonly summary: string;
  readonly seats: number;
  /** A lobby on a large map has more: one for each spawn and each `pixelsPerSeat` of its area, up to `max`. */
  readonly largeMapSeats?: { max: number; pixelsPerSeat: number };
  /** The lobby settings that apply to it, with their defaults. */
  readonly settings: Partial<Pick<MatchSettings, OptionalSetting>>;
  /** The settings that it always has, where they differ from a mode that they don't apply to. */
  readonly fixedSettings?: Partial<Pick<MatchSettings, OptionalSetting>>;
  /** The names of its own commands, each with the refusal that it gets in any other mode. */
  readonly commands: Readonly<Record<string, NonNullable<Refusal>>>;
  /** A mode with this keeps a board of records, where a higher whole number is better. Any other mode is rated. */
  readonly record?: { label: string; value(status: Status): number };
  /** Its tables, for the check at start-up. */
  readonly content: object;
  createRules(map: ArenaMap, settings: MatchSettings, timers: TimerOverrides): Rules;
}

/** The value of each setting in a mode that it doesn't apply to. */
const NEUTRAL_SETTINGS = { teams: false, fillTo: 0, difficulty: "normal", lethalBats: false } as const;

export function defaultSettings(mode: LobbyMode): Omit<MatchSettings, "map"> {
  return { mode: mode.id, ...NEUTRAL_SETTINGS, ...mode.fixedSettings, ...mode.settings };
}

export function isStatusOf<Status extends ModeStatus>(
  mode: ModeDefinition<Status>,
  status: ModeStatus,
): status is Status {
  return status.mode === mode.id;
}

export function seatsOn({ seats, largeMapSeats }: LobbyMode, { width, height, spawns }: ArenaMap): number {
  if (!largeMapSeats) return seats;
  const byArea = Math.floor((width * height) / largeMapSeats.pixelsPerSeat);
  return Math.max(seats, Math.min(largeMapSeats.max, spawns.length, byArea));
}

/** A `score` that is the sum of the two damage figures that the score table shows. */
export function damageDealt({ weaponDamage, turretDamage }: ShipState): number {
  return Math.round(weaponDamage) + Math.round(turretDamage);
}
