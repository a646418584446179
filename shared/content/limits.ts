/**
 * What one room may hold. Projectiles are counted by shooter and not by room,
 * so that nobody's gun falls silent because somebody else's is busy.
 */
export const LIMITS = {
  shotsPerShip: 192,
  shotsPerTurret: 32,
  shotsOfAllCreatures: 512,
  turrets: 64,
  /** Those that have been announced count too. */
  creatures: 256,
  /** A new field or a new heap of embers takes the place of the oldest. */
  fields: 96,
  emberHeaps: 96,
};
