/**
 * Entity limits for one room. Projectiles are limited per shooter, so that one shooter can't stop another from firing.
 */
export const LIMITS = {
  shotsPerShip: 192,
  shotsPerTurret: 32,
  shotsOfAllCreatures: 512,
  turrets: 64,
  /** Spawn warnings count toward this limit. */
  creatures: 256,
  /** At the limit, a new slow field or heap of embers replaces the oldest. */
  fields: 96,
  emberHeaps: 96,
};
