import type { Side, Team } from "../../../shared/content/sides.ts";
import { BRAWL_MODE } from "../../../shared/modes/brawl/definition.ts";
import type { BrawlStatus } from "../../../shared/modes/brawl/status.ts";
import { teamName } from "../../ui/components/labels.ts";
import { headlineFor, type ModeUi, type Outcome } from "../../ui/hud/mode-ui.ts";
import type { Standing } from "../../ui/hud/standings.ts";
import { ScorePanel } from "./score-panel.tsx";

function outcome({ winners, teams, teamKills }: BrawlStatus, rows: readonly Standing[], mine: Side | null): Outcome {
  const names = teams
    ? winners.map((side) => teamName(side as Team))
    : rows.filter(({ side }) => winners.includes(side)).map(({ name }) => name);
  const values = { kills: teams ? Math.max(...teamKills) : (rows[0]?.kills ?? 0) };
  if (winners.length !== 1) return { title: "results.tie", tone: "even", names, values, detail: "mode.brawl.tie" };
  const detail = names.length > 0 ? "mode.brawl.wins" : "mode.brawl.winner-left";
  return { ...headlineFor(mine, winners[0]), names, values, detail };
}

export const BRAWL_UI: ModeUi<BrawlStatus> = {
  definition: BRAWL_MODE,
  Panel: ScorePanel,
  columns: ["kills", "deaths", "weaponDamage", "turretDamage"],
  outcome,
};
