import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
import { EMBERS } from "../../content/modes/holdout.ts";
import { TURRET_LEVELS, TURRETS } from "../../content/turrets.ts";
import type { Vec } from "../../core/vector.ts";
import { dropEmbers } from "../../sim/ships/pickups.ts";
import type { Ship, Turret } from "../../sim/world/actors.ts";
import { emitCue, shipById, type World } from "../../sim/world/world.ts";

function worth({ kind, level }: Turret): number {
  return TURRET_LEVELS.slice(0, level).reduce((sum, { cost }) => sum + cost * TURRETS[kind].cost, 0);
}

/** Holdout's embers. */
export class Economy {
  /** What a ship that was here from the start has been able to earn since. */
  private earned = 0;
  /** The fraction of an ember left over from the last drop. */
  private owed = 0;

  drop(world: World, at: Vec, kind: CreatureKind): void {
    const embers = CREATURES[kind].embers * EMBERS.dropShare;
    this.earned += embers / Math.max(1, world.ships.length);
    this.owed += embers;
    const heap = Math.floor(this.owed);
    this.owed -= heap;
    if (heap > 0) dropEmbers(world, at, heap);
  }

  payEach(world: World, embers: number): void {
    this.earned += embers;
    for (const ship of world.ships) ship.embers += embers;
  }

  /** Pays the wage, and shares out what is still lying about. */
  closeWave(world: World): void {
    const lying = world.pickups.reduce((sum, { embers }) => sum + embers, 0);
    world.pickups = world.pickups.filter(({ part }) => part !== null);
    this.payEach(world, EMBERS.wage);
    for (const ship of world.ships) {
      ship.embers += Math.ceil(lying / world.ships.length);
      emitCue(world, "embers", ship, ship.id);
    }
  }

  /**
   * Brings a latecomer level with the rest. They take over a leaver's turrets as part of that,
   * so leaving and coming back is no way to make embers.
   */
  catchUp(world: World, ship: Ship): void {
    const leaver = world.turrets.find(({ owner }) => owner !== 0 && !shipById(world, owner))?.owner;
    const inherited = world.turrets.filter(({ owner }) => owner === leaver);
    for (const turret of inherited) Object.assign(turret, { owner: ship.id, builderName: ship.name });
    const spent = inherited.reduce((sum, turret) => sum + worth(turret), 0);
    ship.embers = Math.max(0, Math.round(ship.embers + this.earned - spent));
  }
}
