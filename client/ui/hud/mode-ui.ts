import type { VNode } from "preact";
import type { Side } from "../../../shared/content/sides.ts";
import type { Command } from "../../../shared/match/match.ts";
import type { LobbyMode } from "../../../shared/match/mode-definition.ts";
import type { ModeStatus } from "../../../shared/sim/world/world.ts";
import type { MatchSource } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import type { GlyphName } from "../kit/glyph.tsx";
import type { Standing } from "./standings.ts";

/** The headline of the results screen. */
export interface Verdict {
  title: string;
  tone: "won" | "lost" | "even";
  /** The winners, who are shown before the detail. */
  names: string[];
  detail: string;
}

type ScoreField = "kills" | "deaths" | "creatureKills" | "weaponDamage" | "turretDamage";

/** What the page shows of one lobby mode. Its functions are only ever given that mode's own status. */
export interface ModeUi<Status extends ModeStatus = ModeStatus> {
  readonly definition: LobbyMode<Status>;
  /** A button on the first screen that starts a private match of it at once. */
  readonly soloEntry?: { title: string; hint: string; glyph: GlyphName };
  /** The panel at the top of the HUD. */
  readonly Panel: (props: { stage: Stage; source: MatchSource }) => VNode | null;
  /** The score table's columns, by heading. */
  readonly columns: Readonly<Record<string, ScoreField>>;
  /** How a finished match went for one side, or for a spectator. */
  verdict(status: Status, rows: readonly Standing[], mine: Side | null): Verdict;
  /** A command that the results screen offers to the players. */
  resultsAction?(status: Status): { label: string; command: Command } | null;
}
