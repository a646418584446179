import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
import { EMBERS } from "../../content/modes/holdout.ts";
import { TURRET_LEVELS, TURRETS } from "../../content/turrets.ts";
import type { Vec } from "../../core/vector.ts";
import { dropEmbers } from "../../sim/ships/pickups.ts";
import type { Ship, Turret } from "../../sim/world/actors.ts";
import { emitCue, shipById, type World } from "../../sim/world/world.ts";

function totalCost({ kind, level }: Turret): number {
  return TURRET_LEVELS.slice(0, level).reduce((sum, { cost }) => sum + cost * TURRETS[kind].cost, 0);
}

/** Holdout's embers. */
export class Economy {
  /** What a ship that joined at the start could have earned so far. */
  private earned = 0;
  /** The fraction of an ember left over from the last drop. */
  private remainder = 0;

  drop(world: World, at: Vec, kind: CreatureKind): void {
    const embers = CREATURES[kind].embers * EMBERS.dropShare;
    this.earned += embers / Math.max(1, world.ships.length);
    this.remainder += embers;
    const heap = Math.floor(this.remainder);
    this.remainder -= heap;
    if (heap > 0) dropEmbers(world, at, heap);
  }

  payEach(world: World, embers: number): void {
    this.earned += embers;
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

  /**
   * Gives a ship that joins late the embers that it missed. It inherits the turrets of a player who left, and their
   * cost is deducted, so that leaving and rejoining creates no embers.
   */
  catchUp(world: World, ship: Ship): void {
    const leaver = world.turrets.find(({ owner }) => owner !== 0 && !shipById(world, owner))?.owner;
    const inherited = world.turrets.filter(({ owner }) => owner === leaver);
    for (const turret of inherited) Object.assign(turret, { owner: ship.id, builderName: ship.name });
    const spent = inherited.reduce((sum, turret) => sum + totalCost(turret), 0);
    ship.embers = Math.max(0, Math.round(ship.embers + this.earned - spent));
  }
}
