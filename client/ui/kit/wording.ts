import type { Team } from "../../../shared/content/sides.ts";
import { TICK_RATE } from "../../../shared/core/time.ts";
import type { MatchSettings } from "../../../shared/match/match-settings.ts";
import { lobbyMode } from "../../../shared/modes/registry.ts";

export const TEAM_NAMES: Record<Team, string> = { 1: "Team Crystal", 2: "Team Flame" };

export function modeTitle({ mode, teams }: Pick<MatchSettings, "mode" | "teams">): string {
  const { name } = lobbyMode(mode);
  return teams ? `Team ${name}` : name;
}

export function secondsUntil(deadline: number, tick: number): number {
  return Math.max(0, Math.ceil((deadline - tick) / TICK_RATE));
}

export function clockFace(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export const ACCESS_OPTIONS = [
  { value: "public", label: "Public" },
  { value: "private", label: "Private" },
] as const;
