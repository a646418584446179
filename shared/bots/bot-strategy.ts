import type { Random } from "../core/random.ts";
import type { ShipCommand } from "../sim/commands.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { Refusal } from "../sim/world/refusal.ts";
import type { World } from "../sim/world/world.ts";
import type { BuildPlan } from "./build-plan.ts";
import type { Goal } from "./goals.ts";
import type { Perception, VisibleEnemy } from "./perception.ts";

/** What a bot knows when it decides how to spend its embers. */
export interface SpendingContext {
  world: World;
  ship: Ship;
  random: Random;
  /** Whether to look for the best choice, or accept any reasonable one. */
  careful: boolean;
  target: VisibleEnemy | undefined;
}

/** The mode-specific part of a bot's behaviour. Movement, aiming and dodging are the same in every mode. */
export interface BotStrategy {
  /** Parts that hit several enemies at once are worth more. */
  prefersAreaDamage: boolean;
  /** What to build, upgrade or sell next, or null to save. */
  planSpending(context: SpendingContext): BuildPlan | null;
  /** A goal with a higher priority than pickups and fights. */
  priorityGoal?(ship: Ship, seen: Perception, world: World): Goal | null;
  /** Where to go with nothing to fight or build. Without this, a bot heads for the nearest threat. */
  patrolGoal?(ship: Ship, world: World): Goal;
}

/** The match as a bot sees it. */
export interface BotHost {
  readonly world: World;
  readonly botStrategy: BotStrategy | null;
  command(shipId: number, command: ShipCommand): Refusal;
}
