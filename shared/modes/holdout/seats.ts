import { EMBERS } from "../../content/modes/holdout.ts";
import { removeShip } from "../../sim/lifecycle/spawn-ship.ts";
import { transferOwnerlessTurrets, transferTurret, turretsOf } from "../../sim/turrets/ownership.ts";
import type { Ship, Turret } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";
import type { Earnings } from "./economy.ts";
import { spawnByCore } from "./revival.ts";

/** A seat as its last player left it. */
interface VacantSeat {
  ship: Ship;
  alive: boolean;
  turrets: Turret[];
  earnings: Earnings;
}

/**
 * Embers and turrets belong to a seat, and whoever joins takes a vacant seat if there is one. So leaving and rejoining
 * creates no embers, even under another name.
 */
export class Seats {
  private readonly earnings: Readonly<Earnings>;
  private vacant: VacantSeat[] = [];

  constructor(earnings: Readonly<Earnings>) {
    this.earnings = earnings;
  }

  /** Removes the ship. Its teammates own its turrets until the seat is taken. */
  vacate(world: World, ship: Ship): void {
    const ofOtherSeats = this.vacant.flatMap(({ turrets }) => turrets);
    const turrets = turretsOf(world, ship).filter((turret) => !ofOtherSeats.includes(turret));
    this.vacant.push({ ship, alive: ship.alive, turrets, earnings: { ...this.earnings } });
    removeShip(world, ship);
    transferOwnerlessTurrets(world);
  }

  /** Gives a new ship the seat that was left under its name, or else the last one left, or else a new one. */
  take(world: World, ship: Ship): void {
    const own = this.vacant.findLast((seat) => !ship.bot && !seat.ship.bot && seat.ship.name === ship.name);
    const seat = own ?? this.vacant.at(-1);
    this.vacant = this.vacant.filter((other) => other !== seat);

    const pay = this.earnings.pay - (seat?.earnings.pay ?? 0);
    // A share of the drops would reward a player for leaving while their teammates collect them all.
    const drops = own ? 0 : this.earnings.drops - (seat?.earnings.drops ?? 0);
    ship.embers = (seat?.ship.embers ?? EMBERS.starting) + pay + Math.round(drops);
    for (const turret of seat?.turrets ?? []) transferTurret(turret, ship);
    transferOwnerlessTurrets(world);

    if (own && !own.alive && own.ship.respawnAt > world.tick) {
      const { x, y, respawnAt, killedBy } = own.ship;
      Object.assign(ship, { x, y, respawnAt, killedBy });
    } else spawnByCore(world, ship);
  }
}
