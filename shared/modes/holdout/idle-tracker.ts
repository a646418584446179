import { ticks } from "../../core/time.ts";
import { length } from "../../core/vector.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";

/** Faster than a ship drifts. */
const UNDER_WAY = 50;

type Habit = Pick<Ship, "aim" | "weapon" | "embers"> & { idleTicks: number };

/** Who is really playing. A ship whose pilot has walked away neither aims, fires, flies, chooses nor spends. */
export class IdleTracker {
  private readonly habits = new WeakMap<Ship, Habit>();

  observe({ ships, creatures }: World): void {
    for (const ship of ships) {
      const { aim, weapon, embers } = ship;
      const last = this.habits.get(ship) ?? { aim, weapon, embers, idleTicks: 0 };
      // While creatures are about, a ship's speed may come from their bites.
      const flying = ship.boosting || (creatures.length === 0 && length(ship.vx, ship.vy) > UNDER_WAY);
      const stirred = flying || ship.firing || aim !== last.aim || weapon !== last.weapon || embers < last.embers;
      // A wreck has no way to show a sign, so its time isn't counted.
      this.habits.set(ship, { aim, weapon, embers, idleTicks: stirred ? 0 : last.idleTicks + Number(ship.alive) });
    }
  }

  /** The ships that have shown a sign of life in the last so many seconds. */
  present({ ships }: World, seconds: number): Ship[] {
    return ships.filter((ship) => ship.bot || (this.habits.get(ship)?.idleTicks ?? 0) <= ticks(seconds));
  }
}
