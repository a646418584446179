import type { CreatureKind } from "../creatures.ts";
import type { TurretKind } from "../turrets.ts";

export const SIEGE = {
  seats: 16,
  turretsPerShip: 3,
  /** Outside its own half, a team may build this close to one of its crawlers. */
  buildEscortDistance: 300,
  /** The respawn time grows from the first to the last over the time until the cores burn. */
  respawnSeconds: { first: 3, last: 10 },
  /** A ship this close to its own core regains health. It also spawns this close, if the map has a spawn there. */
  baseRadius: 380,
  repairPerSecond: 25,
  /** A player starts with one choice of part, and gets another for each of these that they missed. */
  secondsPerLateChoice: 75,
  maxLateChoices: 6,
};

export const STRUCTURES = {
  /** Where a team's sentries stand, as fractions of a lane's length from its core. */
  sentryPositions: [0.17, 0.34],
  /** A sentry is shielded unless an enemy crawler or boss is this close, so that a push needs its wave. */
  waveDistance: 420,
  /** Factors on the damage that ships and their turrets deal to a sentry or core. */
  shipDamage: 0.5,
  shipDamageWithoutWave: 0.15,
  /** A larger team's damage to structures is divided by its size over `usualTeam`, to this power. */
  teamSizeExponent: 0.6,
  usualTeam: 3,
};

export const BURN_DOWN = {
  startSeconds: 720,
  /** The time in which an untouched core burns to nothing, as a fraction of the time before it starts to. */
  overtime: 1 / 6,
  /** Each sentry that a team has lost adds this to the rate of its core. */
  perLostSentry: 0.25,
};

export const LANE_WAVES = {
  firstSeconds: 1,
  everySeconds: 20,
  kind: "crawler" as CreatureKind,
  count: 4,
  /** The time between one creature and the next leaving the core, and how far along the lane they appear. */
  spacingSeconds: 0.5,
  startDistance: 100,
  /** What each minute adds to their health, and to their bites against creatures and turrets. */
  toughnessPerMinute: 0.22,
  strength: 1.5,
  strengthPerMinute: 0.3,
  /** A team can buy this many reinforcements for one lane's next wave. */
  maxReinforcements: 4,
};

/** What a player can add to the next wave in one lane. */
export const REINFORCEMENTS = [
  { kind: "swift-crawler", count: 4, cost: 30 },
  { kind: "armoured-crawler", count: 2, cost: 45 },
  { kind: "splitting-crawler", count: 3, cost: 45 },
  { kind: "bat", count: 5, cost: 30 },
] as const satisfies readonly { kind: CreatureKind; count: number; cost: number }[];

export const SIEGE_EMBERS = {
  starting: 50,
  /** For each ship with each wave, so that a team that is pinned down can still spend. */
  perWave: 6,
  /** A reward is shared by the killer and the killer's teammates within this distance. */
  shareDistance: 800,
  /** The fraction of a creature's embers that it is worth here. */
  creatureShare: 0.8,
  ship: 20,
  turret: 12,
  sentry: 100,
  /** From `streak` kills without dying, each kill adds `perKill` to what a ship is worth. */
  bounty: { streak: 3, perKill: 20, max: 120 },
};

export const ROOST = {
  bats: 3,
  batSeconds: 12,
  /** When the first boss wakes, and how long after each one has gone the next does. */
  bossSeconds: 180,
  /** Factors on a boss's health for each ship of a team: at the roost, and when it marches. */
  bossToughness: { waking: 0.45, marching: 0.8 },
  bossStrength: 4,
};

export const SIEGE_BOTS = {
  /** It stays this far behind its wave's leader, and this far outside the range of a sentry that would shoot it. */
  behindWave: 110,
  sentryMargin: 60,
  /** It leaves its lane for the boss with at least this much health, unless the lane's front is this near its core. */
  bossHealth: 45,
  threatenedFront: 0.3,
  bossDistance: 320,
  /** How long the nearest bot heads for a spot that a teammate has marked. */
  teamPingSeconds: 10,
  turrets: ["homing", "multi", "basic", "weakest"] satisfies TurretKind[],
  /** The chance that its next purchase is a turret and not a reinforcement. */
  turretChance: 0.45,
  /** It builds when it is this close to its lane's front, and sells a turret that is this far from it. */
  buildDistance: 450,
  sellDistance: 1300,
  /** A turret's distance from the lane's line. */
  siteOffset: { min: 75, max: 150 },
};
