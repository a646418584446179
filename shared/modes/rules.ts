import type { Refusal } from "../protocol/commands.ts";
import type { Ship } from "../world/ships.ts";
import type { Team } from "../world/sides.ts";
import type { Mode, World } from "../world/world.ts";

export interface Pilot {
  name: string;
  /** The team that they ask for, in a Brawl of two teams. */
  team?: Team | null;
}

/** A mode, with what it decides between steps. */
export interface Rules extends Mode {
  /** Adds a ship and puts it in the arena. */
  join(world: World, pilot: Pilot & { bot: boolean }): Ship;
  leave(world: World, ship: Ship): void;
  /** The commands that only some modes have. */
  callWave?(world: World, ship: Ship): Refusal;
  playEndless?(world: World): Refusal;
}
