import type { CreatureKind } from "../../content/creatures.ts";
import type { Side } from "../../content/sides.ts";
import type { ModeStatus } from "../../sim/world/world.ts";

/** One value for the first team and one for the second. */
export type PerTeam<T> = readonly [T, T];

export interface LaneStatus {
  /** Where the waves meet, from 0 at the first team's core to 100 at the second's. */
  front: number;
  /** For each team, whether each of its sentries stands, from its core outward. */
  sentries: PerTeam<readonly boolean[]>;
  /** How many reinforcements each team has bought for its next wave. */
  bought: PerTeam<number>;
}

export interface SiegeStatus extends ModeStatus {
  /** `health` is 0 to 100. */
  cores: PerTeam<{ health: number; shielded: boolean }>;
  /** In the order of `lanesOf`. */
  lanes: readonly LaneStatus[];
  /** The ticks at which the next wave leaves, the next boss wakes, and the cores start to burn. */
  waveAt: number;
  bossAt: number;
  burnAt: number;
  /** The boss that is awake. Its `side` is `CAVERN` at the roost, and its `health` is 0 to 100. */
  boss: { kind: CreatureKind; side: Side; health: number } | null;
  bounties: readonly { ship: number; embers: number }[];
  /** The team that won, or `CAVERN` until one has. */
  winner: Side;
}
