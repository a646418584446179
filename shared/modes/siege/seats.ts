import { SIEGE_EMBERS } from "../../content/modes/siege.ts";
import type { Ship } from "../../sim/world/actors.ts";

/** Whoever joins takes over the embers and respawn time of a ship that left, so that rejoining gains nothing. */
export class Seats {
  private readonly vacant: Pick<Ship, "side" | "embers" | "respawnAt">[] = [];

  vacate({ side, embers, respawnAt }: Ship): void {
    this.vacant.push({ side, embers, respawnAt });
  }

  take(ship: Ship): void {
    const own = this.vacant.findLastIndex(({ side }) => side === ship.side);
    // With no seat of its own team, index -1 takes the last one of the other's. Savings don't change teams.
    const [seat] = this.vacant.splice(own, 1);
    ship.embers = Math.min(seat?.embers ?? SIEGE_EMBERS.starting, own < 0 ? SIEGE_EMBERS.starting : Infinity);
    ship.respawnAt = seat?.respawnAt ?? 0;
  }
}
