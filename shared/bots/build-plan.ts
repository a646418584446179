import { TURRETS } from "../content/turrets.ts";
import { minBy } from "../core/min-by.ts";
import type { Vec } from "../core/vector.ts";
import type { ShipCommand } from "../sim/commands.ts";
import { upgradeCost } from "../sim/turrets/turret-stats.ts";
import type { Ship, Turret } from "../sim/world/actors.ts";

/** A command, and the position that the ship must be within build range of to give it. */
export interface BuildPlan extends Vec {
  command: ShipCommand;
}

/** The cheapest upgrade that the ship can afford among these turrets. */
export function upgradePlan(ship: Ship, turrets: readonly Turret[]): BuildPlan | null {
  const turret = minBy(turrets, (each) => {
    const cost = upgradeCost(each.kind, each.level) ?? Number.POSITIVE_INFINITY;
    return cost <= ship.embers && TURRETS[each.kind].cannon ? cost : Number.POSITIVE_INFINITY;
  });
  return turret ? { x: turret.x, y: turret.y, command: { type: "upgrade", turret: turret.id } } : null;
}
