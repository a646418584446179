import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
import { EMBERS } from "../../content/modes/holdout.ts";

import type { Vec } from "../../core/vector.ts";
import { dropEmbers } from "../../sim/ships/pickups.ts";

import { emitCue, type World } from "../../sim/world/world.ts";

/** What each ship has earned since the match began. */
export interface Earnings {
  /** Paid to every ship. */
  pay: number;
  /** An equal share of what creatures dropped. */
  drops: number;
}

/** Holdout's embers. */
export class Economy {
  readonly earnings: Earnings = { pay: 0, drops: 0 };
  /** The fraction of an ember left over from the last drop. */
  private remainder = 0;

  drop(world: World, at: Vec, kind: CreatureKind): void {
    const embers = CREATURES[kind].embers * EMBERS.dropShare;
    this.earnings.drops += embers / Math.max(1, world.ships.length);
    this.remainder += embers;
    const wholeEmbers = Math.floor(this.remainder);
    this.remainder -= wholeEmbers;
    if (wholeEmbers > 0) dropEmbers(world, at, wholeEmbers);
  }

  payEach(world: World, embers: number): void {
    this.earnings.pay += embers;
    for (const ship of world.ships) ship.embers += embers;
  }

  /** Pays each ship for the wave, and divides the uncollected embers among them. */
  payForWave(world: World): void {
    const uncollected = world.pickups.reduce((sum, { embers }) => sum + embers, 0);
    world.pickups = world.pickups.filter(({ part }) => part !== null);
    this.payEach(world, EMBERS.perWave);
    for (const ship of world.ships) {
      ship.embers += Math.ceil(uncollected / world.ships.length);
      emitCue(world, "embers", ship, ship.id);
    }
  }
}
