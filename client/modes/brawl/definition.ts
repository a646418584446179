import type { Side, Team } from "../../../shared/content/sides.ts";
import { BRAWL_MODE } from "../../../shared/modes/brawl/definition.ts";
import type { BrawlStatus } from "../../../shared/modes/brawl/status.ts";
import { TEAM_NAMES } from "../../ui/components/labels.ts";
import type { ModeUi, Outcome } from "../../ui/hud/mode-ui.ts";
import type { Standing } from "../../ui/hud/standings.ts";
import { ScorePanel } from "./score-panel.tsx";

function outcome({ winners, teams, teamKills }: BrawlStatus, rows: readonly Standing[], mine: Side | null): Outcome {
  const names = teams
    ? winners.map((side) => TEAM_NAMES[side as Team])
    : rows.filter(({ side }) => winners.includes(side)).map(({ name }) => name);
  const count = teams ? Math.max(...teamKills) : (rows[0]?.kills ?? 0);
  const kills = `${count} ${count === 1 ? "kill" : "kills"}`;
  if (winners.length !== 1) return { title: "A tie", tone: "even", names, detail: `finish level on ${kills}.` };
  const result = { names, detail: names.length > 0 ? `wins with ${kills}.` : "The winner has left." };
  if (mine === null) return { ...result, title: "Match over", tone: "even" };
  return winners.includes(mine)
    ? { ...result, title: "Victory", tone: "won" }
    : { ...result, title: "Defeat", tone: "lost" };
}

export const BRAWL_UI: ModeUi<BrawlStatus> = {
  definition: BRAWL_MODE,
  Panel: ScorePanel,
  columns: { Kills: "kills", Deaths: "deaths", Weapon: "weaponDamage", Turrets: "turretDamage" },
  outcome,
};
