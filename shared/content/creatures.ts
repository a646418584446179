export type CreatureKind =
  | `${"" | "swift-" | "armoured-" | "splitting-"}${"bat" | "crawler"}`
  | "batling"
  | "crawlerling"
  | "brood-mother"
  | "prism"
  | "burrower"
  | "dummy";

export interface CreatureDefinition {
  name: string;
  body: "bat" | "crawler" | "mother" | "prism" | "burrower" | "dummy";
  variant: "plain" | "swift" | "armoured" | "splitting" | "small";
  radius: number;
  health: number;
  speed: number;
  /** Heavier creatures are knocked back less. */
  mass: number;
  /** Subtracted from each hit's damage, down to `DAMAGE.minThroughArmour` of it. */
  armour: number;
  /** A boss bites only turrets and creatures: whatever it does to a ship is announced first. */
  bite: number;
  coreDamage: number;
  embers: number;
  splits?: { kind: CreatureKind; count: number };
}

const BAT: CreatureDefinition = {
  name: "Bat",
  body: "bat",
  variant: "plain",
  radius: 16,
  health: 15,
  speed: 450,
  mass: 1,
  armour: 0,
  bite: 10,
  coreDamage: 2,
  embers: 5,
};

const CRAWLER: CreatureDefinition = {
  name: "Crawler",
  body: "crawler",
  variant: "plain",
  radius: 20,
  health: 60,
  speed: 100,
  mass: 6,
  armour: 0,
  bite: 8,
  coreDamage: 5,
  embers: 5,
};

export const CREATURES: Record<CreatureKind, CreatureDefinition> = {
  bat: BAT,
  "swift-bat": { ...BAT, name: "Swift bat", variant: "swift", radius: 14, health: 9, speed: 560, bite: 7 },
  "armoured-bat": {
    ...BAT,
    name: "Armoured bat",
    variant: "armoured",
    radius: 20,
    health: 36,
    speed: 340,
    mass: 2.5,
    armour: 3,
    bite: 16,
    embers: 9,
  },
  "splitting-bat": {
    ...BAT,
    name: "Splitting bat",
    variant: "splitting",
    radius: 20,
    health: 24,
    speed: 390,
    splits: { kind: "batling", count: 3 },
  },
  batling: { ...BAT, name: "Batling", variant: "small", radius: 11, health: 5, bite: 4, coreDamage: 1, embers: 1 },
  crawler: CRAWLER,
  "swift-crawler": {
    ...CRAWLER,
    name: "Swift crawler",
    variant: "swift",
    radius: 16,
    health: 32,
    speed: 180,
    coreDamage: 4,
    embers: 4,
  },
  "armoured-crawler": {
    ...CRAWLER,
    name: "Armoured crawler",
    variant: "armoured",
    radius: 24,
    health: 130,
    speed: 70,
    mass: 16,
    armour: 3,
    coreDamage: 10,
    embers: 11,
  },
  "splitting-crawler": {
    ...CRAWLER,
    name: "Splitting crawler",
    variant: "splitting",
    radius: 23,
    health: 70,
    speed: 85,
    splits: { kind: "crawlerling", count: 3 },
  },
  crawlerling: {
    ...CRAWLER,
    name: "Crawlerling",
    variant: "small",
    radius: 12,
    health: 16,
    speed: 135,
    mass: 3,
    bite: 4,
    coreDamage: 2,
    embers: 1,
  },
  "brood-mother": {
    name: "Brood mother",
    body: "mother",
    variant: "plain",
    radius: 56,
    health: 950,
    speed: 60,
    mass: 120,
    armour: 1,
    bite: 20,
    coreDamage: 8,
    embers: 100,
  },
  prism: {
    name: "Prism",
    body: "prism",
    variant: "plain",
    radius: 50,
    health: 700,
    speed: 80,
    mass: 120,
    armour: 60,
    bite: 20,
    coreDamage: 8,
    embers: 100,
  },
  burrower: {
    name: "Burrower",
    body: "burrower",
    variant: "plain",
    radius: 50,
    health: 1100,
    speed: 40,
    mass: 120,
    armour: 1,
    bite: 20,
    coreDamage: 8,
    embers: 100,
  },
  dummy: {
    ...CRAWLER,
    name: "Dummy",
    body: "dummy",
    radius: 22,
    health: 1000,
    speed: 0,
    mass: 1000,
    bite: 0,
    coreDamage: 0,
    embers: 0,
  },
};
export const CREATURE_KINDS = Object.keys(CREATURES) as CreatureKind[];

export const CREATURE_DRAG = 0.1;
export const BAT_SIGHT_RANGE = 500;
/** How long a spawn warning lasts. The offspring of a splitting creature can't bite for the same time. */
export const WARNING_SECONDS = 0.9;
/** A random spawn offset, because the physics can't separate creatures at exactly the same point. */
export const SPAWN_SCATTER = 8;
export const BITE = { everySeconds: 0.9, reach: 5, knockback: 420 };
/** A team's creature leaves its route for an opponent within `sightRange`. Both are gaps between bodies. */
export const MELEE = { sightRange: 150, reach: 20 };

/** How fast the offspring of a splitting creature fly apart, in px/s. */
export const OFFSPRING_SPEED = 260;
