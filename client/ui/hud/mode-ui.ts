import type { VNode } from "preact";
import type { Side } from "../../../shared/content/sides.ts";
import type { Command } from "../../../shared/match/match.ts";
import type { LobbyMode } from "../../../shared/match/mode-definition.ts";
import type { ModeStatus } from "../../../shared/sim/world/world.ts";
import type { GameClient } from "../../game/game-client.ts";
import type { MessageKey, Values } from "../../i18n/t.ts";
import type { MatchSource } from "../../match/view.ts";
import type { IconName } from "../components/icon.tsx";
import type { Standing } from "./standings.ts";

/** The headline of the results screen. */
export interface Outcome {
  title: MessageKey;
  tone: "won" | "lost" | "even";
  /** The winners, which `detail` shows as `{names}`. */
  names: string[];
  detail: MessageKey;
  values?: Values;
}

/** The headline of a match that one side won, as that side, another or a spectator sees it. */
export function headlineFor(mine: Side | null, winner: Side | undefined): Pick<Outcome, "title" | "tone"> {
  if (mine === null) return { title: "results.over", tone: "even" };
  return mine === winner ? { title: "results.victory", tone: "won" } : { title: "results.defeat", tone: "lost" };
}

type ScoreField = "kills" | "deaths" | "creatureKills" | "weaponDamage" | "turretDamage";

/** The client's definition of a lobby mode. Its functions only ever receive that mode's own status. */
export interface ModeUi<Status extends ModeStatus = ModeStatus> {
  readonly definition: LobbyMode<Status>;
  /** A button on the home screen that starts a private match at once. */
  readonly soloButton?: { title: MessageKey; hint: MessageKey; icon: IconName };
  /** The panel at the top of the HUD. */
  readonly Panel: (props: { game: GameClient; source: MatchSource }) => VNode | null;
  /** The score table's columns. Each has its heading in the line `scores.FIELD`. */
  readonly columns: readonly ScoreField[];
  /** How a finished match went for one side, or for a spectator. */
  outcome(status: Status, rows: readonly Standing[], mine: Side | null): Outcome;
  /** A command that the results screen offers to the players. */
  resultsAction?(status: Status): { label: MessageKey; command: Command } | null;
}
