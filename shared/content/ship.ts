export const SHIP = {
  radius: 20,
  health: 100,
  speed: 500,
  drag: 0.1,
  boostSpeed: 1100,
  boostSeconds: 0.3,
  /** From the start of one boost to the start of the next. */
  boostCooldownSeconds: 2,
  shieldSeconds: 2,
  /** Pickup distances from the ship's centre, for a part and for embers. */
  partReach: 44,
  emberReach: 90,
};

/** The factor on the speed of anything in an enemy's slow field. */
export const SLOW_FACTOR = 0.5;

/** How long dropped embers remain before they disappear. */
export const EMBER_LIFETIME_SECONDS = 20;

/** How a spawn point is scored, in pixels from the nearest enemy. */
export const SPAWN_SAFETY = {
  /** All points further than this from every enemy are equally safe, and one is picked at random. */
  distance: 900,
  /** Added when a wall is in between, and when the enemy is a creature. */
  coverBonus: 250,
  creatureBonus: 350,
};
