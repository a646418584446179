import { ticks } from "../../core/time.ts";
import { length } from "../../core/vector.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";

/** In px/s. Faster than a ship moves without input. */
const MIN_ACTIVE_SPEED = 50;

type Sample = Pick<Ship, "aim" | "weapon" | "embers"> & { idleTicks: number };

/** Tracks how long each ship has gone without aiming, firing, moving, choosing a part or spending. */
export class IdleTracker {
  private readonly samples = new WeakMap<Ship, Sample>();

  observe({ ships, creatures }: World): void {
    for (const ship of ships) {
      const { aim, weapon, embers } = ship;
      const last = this.samples.get(ship) ?? { aim, weapon, embers, idleTicks: 0 };
      // While there are creatures, a ship's speed may come from knockback instead of input.
      const flying = ship.boosting || (creatures.length === 0 && length(ship.vx, ship.vy) > MIN_ACTIVE_SPEED);
      const active = flying || ship.firing || aim !== last.aim || weapon !== last.weapon || embers < last.embers;
      // A dead ship can't act, so its idle time doesn't grow.
      this.samples.set(ship, { aim, weapon, embers, idleTicks: active ? 0 : last.idleTicks + Number(ship.alive) });
    }
  }

  /** Bots, and the ships that were active in the last `seconds`. */
  activeShips({ ships }: World, seconds: number): Ship[] {
    return ships.filter((ship) => ship.bot || (this.samples.get(ship)?.idleTicks ?? 0) <= ticks(seconds));
  }
}
