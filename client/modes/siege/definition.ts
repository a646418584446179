import type { Side, Team } from "../../../shared/content/sides.ts";
import { SIEGE_MODE } from "../../../shared/modes/siege/definition.ts";
import type { SiegeStatus } from "../../../shared/modes/siege/status.ts";
import { ofTeam } from "../../../shared/modes/siege/teams.ts";
import { teamName } from "../../ui/components/labels.ts";
import { headlineFor, type ModeUi, type Outcome } from "../../ui/hud/mode-ui.ts";
import type { Standing } from "../../ui/hud/standings.ts";
import { SiegePanel } from "./siege-panel.tsx";

function outcome({ winner, cores }: SiegeStatus, _rows: readonly Standing[], mine: Side | null): Outcome {
  const values = { health: ofTeam(cores, winner).health / 100 };
  const names = [teamName(winner as Team)];
  return { ...headlineFor(mine, winner), names, values, detail: "mode.siege.wins" };
}

export const SIEGE_UI: ModeUi<SiegeStatus> = {
  definition: SIEGE_MODE,
  soloButton: { title: "mode.siege.solo", hint: "mode.siege.solo.hint", icon: "tower" },
  Panel: SiegePanel,
  columns: ["kills", "deaths", "creatureKills", "weaponDamage", "turretDamage"],
  outcome,
};
