import type { CreatureKind } from "../creatures.ts";
import type { TurretKind } from "../turrets.ts";

export const BRAWL = {
  seats: 16,
  largeMapSeats: { max: 64, pixelsPerSeat: 400_000 },
  matchSeconds: 300,
  turretsPerShip: 2,
  killTarget: 20,
  /** Raises a team's kill target. With the fixed target, a large team would win in seconds. */
  killsPerTeammate: 10,
  respawnSeconds: 2,
  startingEmbers: 50,
  /** The embers that a destroyed ship or turret drops. */
  shipEmbers: 15,
  turretEmbers: 10,
  /** If a player leaves this soon after being hit, the attacker gets a kill. */
  creditSeconds: 5,
  /** How long a leaver's turrets remain if no teammate can take them over. */
  ownerlessTurretSeconds: 20,
  /** A joining player spawns within this distance of a pad if possible, so that the pad is on screen. */
  joinPadDistance: 450,
  secondsPerLateChoice: 30,
  maxLateChoices: 3,
};

/** The map's parts, sentries and bats. Respawn times count from when the previous one was taken or destroyed. */
export const BRAWL_ITEMS = {
  padSeconds: 12,
  sentrySeconds: 30,
  batSeconds: 3,
  /** The map keeps `minBats` and one more for every `shipsPerBat` ships, up to `maxBats` for each 16 ships. */
  minBats: 3,
  shipsPerBat: 2,
  maxBats: 10,
  /** Kinds become available one by one, so the first bats that anyone meets are plain. */
  bats: ["bat", "bat", "swift-bat", "bat", "splitting-bat", "armoured-bat"] satisfies CreatureKind[],
  batKindsAtStart: 2,
  secondsPerBatKind: 15,
  sentry: "basic" as TurretKind,
};

export const BRAWL_BOTS = {
  /** The chance of building at each decision. Any higher, and turrets would fill the map. */
  buildChance: 1 / 4,
  turrets: ["basic", "homing", "homing", "weakest", "slowing"] satisfies TurretKind[],
  /** A bot sells a turret that is this far away. */
  sellDistance: 1200,
  /** A bot builds this many radians to one side of its enemy, at a random distance from itself. */
  site: { angle: 0.7, minDistance: 110, maxDistance: 220 },
};
