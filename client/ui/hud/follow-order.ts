import type { ShipState } from "../../../shared/sim/world/entity-states.ts";

/** The order in which a camera steps through ships: people first, and then in the order that they joined. */
export function followOrder<T extends Pick<ShipState, "id" | "bot">>(ships: readonly T[]): T[] {
  return ships.toSorted((a, b) => Number(a.bot) - Number(b.bot) || a.id - b.id);
}
