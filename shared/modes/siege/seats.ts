import { SIEGE, SIEGE_EMBERS } from "../../content/modes/siege.ts";
import { RecentLeavers } from "../../match/recent-leavers.ts";
import type { Ship } from "../../sim/world/actors.ts";

/** Whoever joins takes over the embers and respawn time of the last ship that left, so that rejoining creates no embers. */
export class Seats {
  private readonly vacant: Ship[] = [];
  /** Someone who returns may take a richer bot's seat, and must not gain by it. */
  private readonly leavers = new RecentLeavers(SIEGE.seats);

  vacate(ship: Ship): void {
    this.vacant.push(ship);
    this.leavers.leave(ship);
  }

  take(ship: Ship, person: string | undefined): void {
    const seat = this.vacant.pop();
    const before = this.leavers.join(ship, person);
    const saved = Math.min(seat?.embers ?? SIEGE_EMBERS.starting, before?.embers ?? Infinity);
    // Savings don't change teams.
    ship.embers = seat?.side === ship.side ? saved : Math.min(saved, SIEGE_EMBERS.starting);
    ship.respawnAt = Math.max(seat?.respawnAt ?? 0, before?.respawnAt ?? 0);
  }
}
