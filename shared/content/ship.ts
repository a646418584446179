export const SHIP = {
  radius: 20,
  health: 100,
  speed: 500,
  drag: 0.1,
  boostSpeed: 1100,
  boostSeconds: 0.3,
  /** From the start of one boost to the start of the next. */
  boostEverySeconds: 2,
  shieldSeconds: 2,
  /** How close its centre must come to a part, and to loose embers. */
  partReach: 44,
  emberReach: 90,
};

/** What is left of a slowed thing's speed. */
export const SLOW_FACTOR = 0.5;
