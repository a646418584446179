import type { CreatureKind } from "../../content/creatures.ts";
import type { ModeStatus } from "../../sim/world/world.ts";

export interface HoldoutStatus extends ModeStatus {
  /** True when won or lost. Choosing endless play after a win makes it false again. */
  over: boolean;
  phase: "build" | "wave" | "won" | "lost";
  /** The wave being fought or, while building, the one to come. From 1. */
  wave: number;
  lastWave: number;
  endless: boolean;
  /** While building: the tick that the wave starts, and the ships that have called it early. */
  waveAt: number;
  called: readonly number[];
  /** The coming wave: its title, its creatures and the indices of the map's paths that it uses. */
  preview: { title: string; creatures: readonly { kind: CreatureKind; count: number }[]; paths: readonly number[] };
  /** Creatures of this wave that are alive or yet to come. */
  remaining: number;
  coreHealth: number;
  coreMaxHealth: number;
}
