// A replay carries the numbers of balance that the renderer shows, because they may have changed since it was made.
// In a live match they are absent, and the renderer takes them from the content tables.
import type { ShipState, TurretState } from "../../shared/sim/world/entity-states.ts";

export interface ShipView extends ShipState {
  maxHealth?: number;
  /** 0 in a mode without reviving. */
  reviveReach?: number;
}

export interface TurretView extends TurretState {
  range?: number;
}
