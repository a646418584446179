import { BUILD_REACH, TURRETS } from "../content/turrets.ts";
import { minBy } from "../core/min-by.ts";
import { distance, type Vec } from "../core/vector.ts";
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

/** For a ship at its turret limit: sells a turret that is over `sellDistance` from the fight, or else upgrades one in reach. */
export function sellOrUpgradePlan(
  ship: Ship,
  own: readonly Turret[],
  fight: Vec,
  sellDistance: number,
): BuildPlan | null {
  const distant = own.find((turret) => distance(fight, turret) > sellDistance);
  if (distant) return { x: ship.x, y: ship.y, command: { type: "sell", turret: distant.id } };
  const inReach = own.filter((turret) => distance(ship, turret) < BUILD_REACH);
  return upgradePlan(ship, inReach);
}
