/** How long things take. Only a match made in the same process can be given others, which is how tests shorten one. */
export interface Timers {
  /** Brawl. With no target given, it depends on the size of the teams. */
  matchSeconds: number;
  killTarget?: number;
  /** A death's wait. Each mode has its own where this is absent. */
  respawnSeconds?: number;
  /** Holdout: the time between waves, and the wave whose end wins. */
  buildSeconds: number;
  waves: number;
}

export const TIMERS: Timers = { matchSeconds: 300, buildSeconds: 25, waves: 15 };
