import type { Ship } from "../../world/ships.ts";
import { ticks } from "../../world/time.ts";
import { length } from "../../world/vector.ts";
import type { World } from "../../world/world.ts";

/** Faster than a ship drifts. */
const UNDER_WAY = 50;

/** Who is really playing. A ship whose pilot has walked away neither aims, fires nor flies. */
export class Attendance {
  private readonly signs = new WeakMap<Ship, { aim: number; tick: number }>();

  /** While creatures are about, a ship's speed may come from their bites. */
  observe({ ships, creatures, tick }: World): void {
    for (const ship of ships) {
      const flying = creatures.length === 0 && length(ship.vx, ship.vy) > UNDER_WAY;
      const stirred = this.signs.get(ship)?.aim !== ship.aim || ship.firing || ship.boosting || flying;
      if (stirred) this.signs.set(ship, { aim: ship.aim, tick });
    }
  }

  /** The ships that have shown a sign of life in the last so many seconds. */
  present({ ships, tick }: World, seconds: number): Ship[] {
    return ships.filter((ship) => ship.bot || tick - (this.signs.get(ship)?.tick ?? tick) <= ticks(seconds));
  }
}
