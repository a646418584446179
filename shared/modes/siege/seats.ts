import { SIEGE, SIEGE_EMBERS } from "../../content/modes/siege.ts";
import type { Ship } from "../../sim/world/actors.ts";

/** Whoever joins takes over the embers and respawn time of the last ship that left, so that rejoining creates no embers. */
export class Seats {
  private readonly vacant: Ship[] = [];
  /** The people who left most recently. One who returns may take a richer bot's seat, and must not gain by it. */
  private leavers: Ship[] = [];

  vacate(ship: Ship): void {
    this.vacant.push(ship);
    if (!ship.bot) this.leavers = [...this.leavers, ship].slice(-SIEGE.seats);
  }

  take(ship: Ship): void {
    const seat = this.vacant.pop();
    const before = ship.bot ? undefined : this.leavers.findLast(({ name }) => name === ship.name);
    const saved = Math.min(seat?.embers ?? SIEGE_EMBERS.starting, before?.embers ?? Infinity);
    // Savings don't change teams.
    ship.embers = seat?.side === ship.side ? saved : Math.min(saved, SIEGE_EMBERS.starting);
    ship.respawnAt = Math.max(seat?.respawnAt ?? 0, before?.respawnAt ?? 0);
  }
}
