import type { Team } from "../../../shared/content/sides.ts";
import type { MatchSettings } from "../../../shared/match/match-settings.ts";
import { lobbyMode } from "../../../shared/modes/registry.ts";

export const TEAM_NAMES: Record<Team, string> = { 1: "Team Crystal", 2: "Team Flame" };

export function modeTitle({ mode, teams }: Pick<MatchSettings, "mode" | "teams">): string {
  const { name } = lobbyMode(mode);
  return teams ? `Team ${name}` : name;
}

export const ACCESS_OPTIONS = [
  { value: "public", label: "Public" },
  { value: "private", label: "Private" },
] as const;
