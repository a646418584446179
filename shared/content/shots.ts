export interface ShotDefinition {
  /**
   * How it moves: by a straight motion, by its own velocity, as a straight hitscan ray that grows, or as a hitscan ray
   * along a simulated projectile's path.
   */
  flight: "motion" | "rocket" | "beam" | "laser";
  radius: number;
  speed: number;
  /** Seconds. */
  lifetime: number;
  /** For each hit. */
  damage: number;
  /** Shots, or a ray's pulses, in a second. For a turret, a factor on its own rate. */
  rate: number;
  /** Scales the damage of the impact events that it runs. */
  power: number;
  /** How sharply a rocket turns, where that isn't `ROCKET.drag`. */
  drag?: number;
  /** Whether it inherits its weapon's motions and impact events. */
  inherits: boolean;
}

const TABLE = {
  bolt: { flight: "motion", radius: 6, speed: 900, lifetime: 0.85, damage: 9.5, rate: 4, power: 0.95, inherits: true },
  rocket: {
    flight: "rocket",
    radius: 8,
    speed: 660,
    lifetime: 1,
    damage: 17.5,
    rate: 1.6,
    power: 1.65,
    drag: 0.05,
    inherits: true,
  },
  beam: { flight: "beam", radius: 0, speed: 7000, lifetime: 0.12, damage: 7, rate: 4, power: 1.6, inherits: true },
  laser: { flight: "laser", radius: 5, speed: 640, lifetime: 1, damage: 7.8, rate: 4, power: 0.86, inherits: true },
  shard: { flight: "motion", radius: 4, speed: 620, lifetime: 0.35, damage: 4, rate: 1, power: 1, inherits: false },
  "turret-rocket": {
    flight: "rocket",
    radius: 6,
    speed: 620,
    lifetime: 0.8,
    damage: 10,
    rate: 1,
    power: 0.7,
    inherits: true,
  },
  spit: { flight: "motion", radius: 10, speed: 320, lifetime: 2.2, damage: 12, rate: 1, power: 1, inherits: true },
} satisfies Record<string, ShotDefinition>;

export type ShotKind = keyof typeof TABLE;
export const SHOTS: Record<ShotKind, ShotDefinition> = TABLE;
export const SHOT_KINDS = Object.keys(SHOTS) as ShotKind[];

/**
 * A laser's wave advances by one lifetime each tick, so it looks steady only if the lifetime is a whole number of
 * periods. Laser lifetimes are therefore rounded up to a multiple of this many seconds, and each periodic motion has
 * close to a whole number of periods in that time.
 */
export const LASER_PERIOD = 0.5;

export const ROCKET = {
  drag: 0.1,
  /** A ship's launcher locks on to enemies within this distance, and this many radians of its aim. */
  lockRange: 800,
  lockArc: 0.4,
};

export const RAY = {
  maxPulsesPerSecond: 4,
  laserGrowthPerSecond: 8,
  laserShrinkTicks: 9,
  /** A ray loses its strength evenly between these distances from its muzzle, down to `minStrength`. */
  fade: { from: 120, to: 560, minStrength: 0.45 },
};

/** The share of its strength that a shot or laser loses for each radian that homing turns it through. */
export const HOMING_COST = { perRadian: 0.5, minStrength: 0.44 };

export const DAMAGE = {
  /** The share of a hit that goes through any armour. */
  minThroughArmour: 0.25,
  /** The speed, in px/s, that a point of damage gives a creature of mass 1, and the most that one hit gives. */
  knockbackPerPoint: 22,
  maxKnockback: 500,
};
