import { SELL_REFUND, TURRET_LEVELS, TURRETS, type TurretKind } from "../../content/turrets.ts";

export interface TurretStats {
  range: number;
  health: number;
  /** A factor on the rocket's damage. */
  damage: number;
}

export function turretStats(kind: TurretKind, level: number): TurretStats {
  const row = TURRETS[kind];
  const factors = TURRET_LEVELS[level - 1] ?? TURRET_LEVELS[0];
  return {
    range: Math.round(row.range * factors.range),
    health: Math.round(row.health * factors.health),
    damage: (row.cannon?.damage ?? 0) * factors.damage,
  };
}

/** The price of the next level, or null at the top. */
export function upgradeCost(kind: TurretKind, level: number): number | null {
  const next = TURRET_LEVELS[level];
  return next ? Math.round(TURRETS[kind].cost * next.cost) : null;
}

export function sellValue(kind: TurretKind, level: number): number {
  const spent = TURRET_LEVELS.slice(0, level).reduce((sum, { cost }) => sum + cost, 0) * TURRETS[kind].cost;
  return Math.floor(spent * SELL_REFUND);
}
