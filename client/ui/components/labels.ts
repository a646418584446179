import type { Team } from "../../../shared/content/sides.ts";
import type { MatchSettings } from "../../../shared/match/match-settings.ts";
import { lobbyMode } from "../../../shared/modes/registry.ts";
import { modeName } from "../../i18n/content-text.ts";
import { isMessageKey, t } from "../../i18n/t.ts";

export function teamName(team: Team): string {
  return t(`team.${team}`);
}

export function modeTitle({ mode, teams }: Pick<MatchSettings, "mode" | "teams">): string {
  const definition = lobbyMode(mode);
  const name = modeName(definition);
  return teams && !definition.fixedSettings?.teams ? t("setup.team-mode", { mode: name }) : name;
}

export function accessOptions(): { value: "public" | "private"; label: string }[] {
  return (["public", "private"] as const).map((value) => ({ value, label: t(`setup.access.${value}`) }));
}

/** A stored match may have a difficulty that this release lacks. */
export function difficultyName(id: string): string {
  const key = `setup.difficulty.${id}`;
  return isMessageKey(key) ? t(key) : id;
}
