import type { Ship } from "../sim/world/actors.ts";

/** Recognises the humans who left a match most recently, so that a mode can make sure that rejoining gains nothing. */
export class RecentLeavers {
  private readonly limit: number;
  private readonly personOf = new WeakMap<Ship, string>();
  private ships: Ship[] = [];

  constructor(limit: number) {
    this.limit = limit;
  }

  /** Returns the last ship that left with this ship's name or person. */
  join(ship: Ship, person: string | undefined): Ship | undefined {
    if (ship.bot) return undefined;
    if (person) this.personOf.set(ship, person);
    return this.ships.findLast((left) => left.name === ship.name || (person && this.personOf.get(left) === person));
  }

  leave(ship: Ship): void {
    if (!ship.bot) this.ships = [...this.ships, ship].slice(-this.limit);
  }
}
