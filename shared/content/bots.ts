export interface BotSkill {
  /** The delay between seeing something and acting on it. */
  reactionSeconds: number;
  /** The largest random aim error, in radians, and the fraction of the remaining angle that it turns in a tick. */
  aimError: number;
  turnRate: number;
  /** The fraction of a target's movement that it leads its shots by. */
  lead: number;
  /** The fraction of the time that it fires when it is aimed at a ship. */
  aggression: number;
  /** The size of its movement input in a fight, 0 to 1. */
  throttle: number;
  /** The probabilities, at each decision, of dodging a shot and of boosting when that would help. */
  dodge: number;
  boost: number;
  /** The probability of choosing a part or a turret site carefully. */
  judgement: number;
  /** The time between decisions about parts and turrets. */
  decisionSeconds: number;
}

export const BOT_SKILLS: Record<Difficulty, BotSkill> = {
  easy: {
    reactionSeconds: 0.5,
    aimError: 0.34,
    turnRate: 0.1,
    lead: 0.35,
    aggression: 0.3,
    throttle: 0.28,
    dodge: 0.05,
    boost: 0.01,
    judgement: 0.3,
    decisionSeconds: 3,
  },
  normal: {
    reactionSeconds: 0.3,
    aimError: 0.13,
    turnRate: 0.22,
    lead: 0.75,
    aggression: 0.85,
    throttle: 0.65,
    dodge: 0.3,
    boost: 0.06,
    judgement: 0.8,
    decisionSeconds: 1.2,
  },
  hard: {
    reactionSeconds: 0.2,
    aimError: 0.05,
    turnRate: 0.4,
    lead: 0.9,
    aggression: 1,
    throttle: 0.9,
    dodge: 0.8,
    boost: 0.3,
    judgement: 1,
    decisionSeconds: 0.6,
  },
};

export const DIFFICULTIES = ["easy", "normal", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** What a bot can see. Distances here and below are in pixels. */
export const BOT_PERCEPTION = {
  screen: { width: 1600, height: 900 },
  /** It tracks only this many enemies, nearest first, and only the shots within this range. */
  maxEnemies: 10,
  shotRange: 520,
};

export const BOT_AIMING = {
  /** It fires when its aim is within this many radians of the aim point. */
  tolerance: 0.45,
  /** How long a decision to fire, or to hold fire, lasts. */
  burstSeconds: 0.6,
  /** The distance that it fights at: a share of its weapon's range, between `min` and `max`. */
  preferredRange: { share: 0.33, spreadWeaponShare: 0.25, min: 130, max: 300 },
};

export const BOT_TACTICS = {
  /** A diving bat this close is the first target. */
  batThreatDistance: 300,
  /** A creature this close to the core is the first goal. */
  coreThreatDistance: 800,
  /** The bot stays with its target instead, if the target is less than this much further from the core. */
  coreThreatMargin: 300,
  /** How close it flies to the enemy that it chases. */
  chaseDistance: 120,
  /** How far it leaves its route for a pickup: during a fight, and otherwise. */
  detour: { part: [260, 900], embers: [170, 600] },
  /** Targets are scored by distance, and the lowest score wins. A passive target is a turret or a bat at rest. */
  targetScore: { currentTargetFactor: 0.75, perShipHealth: 2, passiveBase: 500, passiveFactor: 2 },
} as const;

export const BOT_MOVEMENT = {
  /** It dodges a shot that would pass this close, this soon. */
  dodge: { pixels: 45, seconds: 0.5 },
  /** It may boost toward a goal that is further away than this. */
  boostDistance: 700,
  /** It circles its target, and at random intervals may reverse, which makes it harder to hit. */
  strafe: { minSeconds: 0.7, maxSeconds: 2, reverseChance: 0.7, reverseChanceAtWall: 0.3 },
  /** While circling, it turns in or out by one radian for this much error in range, up to these angles. */
  rangeCorrection: { pixelsPerRadian: 160, maxOutward: 1.1, maxInward: 1.3 },
};

export const BOT_PURCHASING = {
  /** Random factors on a skill's `decisionSeconds`. */
  decisionTime: { min: 0.7, max: 1.3 },
  /** The largest random amount added to a part's value, so that bots don't all choose the same weapon. */
  valueNoise: { careful: 0.6, careless: 3 },
  /** It rerolls an offer whose best part adds less value than this. */
  rerollBelow: 0.5,
};

/** What each feature adds to a bot's estimate of a weapon's value. */
export const BOT_WEAPON_VALUES = {
  part: 1,
  /** Replaces `part` for an impact event, in a mode whose bots prefer area damage. */
  areaImpact: 1.6,
  severalMuzzles: 0.6,
  /** For each muzzle that points forward, if the shots are guided. */
  guidedMuzzle: 0.1,
  /** Any emitter but the bolt. */
  emitter: 0.4,
  /** Turrets inherit homing, and then seldom miss. */
  homing: 0.2,
};
