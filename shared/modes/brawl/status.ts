import type { Side } from "../../content/sides.ts";
import type { ModeStatus } from "../../sim/world/world.ts";

export interface BrawlStatus extends ModeStatus {
  teams: boolean;
  endsAt: number;
  killTarget: number;
  /** The kills of the first and second team. They keep those of players who left. */
  teamKills: readonly [number, number];
  /** Once over: the sides with the most kills. More than one is a tie. */
  winners: readonly Side[];
}
