export interface BotSkill {
  /** How old the picture that it acts on is. */
  reactionSeconds: number;
  /** The most that its hand wanders, in radians, and the share of the way that its aim turns in a tick. */
  aimError: number;
  turn: number;
  /** How much of a target's movement it allows for. */
  lead: number;
  /** The share of the time that it holds the trigger on a ship. */
  aggression: number;
  /** How hard it pushes the stick in a fight. */
  throttle: number;
  /** The chances, each time that it thinks, of sidestepping a shot and of boosting when that would help. */
  dodge: number;
  boost: number;
  /** The chance of taking the best part or turret site, not just any. */
  judgement: number;
  /** How long it mulls over a part or a turret. */
  decisionSeconds: number;
}

export const BOT_SKILLS: Record<Difficulty, BotSkill> = {
  easy: {
    reactionSeconds: 0.5,
    aimError: 0.34,
    turn: 0.1,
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
    turn: 0.22,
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
    turn: 0.4,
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

/** In pixels. */
export const BOT_TACTICS = {
  /** A diving bat this close is shot at before anything else. */
  batAlarm: 300,
  /** A creature this close to the core is chased before anything else. */
  coreAlarm: 800,
  /** How far a bot goes out of its way for a pickup: in a fight, and out of one. */
  detour: { part: [260, 900], embers: [170, 600] },
} as const;
