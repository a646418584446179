import type { CreatureKind } from "../creatures.ts";
import type { TurretKind } from "../turrets.ts";

export const BRAWL = {
  seats: 16,
  matchSeconds: 300,
  turretsPerShip: 2,
  killTarget: 20,
  /** A team shares its kills, so a big one would reach the usual target in seconds. */
  killsPerTeammate: 10,
  respawnSeconds: 2,
  startingEmbers: 50,
  /** What a wreck leaves. */
  shipEmbers: 15,
  turretEmbers: 10,
  /** A ship that leaves this soon after a rival's hit is that rival's kill. */
  creditSeconds: 5,
  /** How long a leaver's turrets stand. */
  orphanSeconds: 20,
  /** A pad this close to a ship is on its screen. */
  welcomeReach: 450,
  secondsPerLateChoice: 30,
  mostLateChoices: 3,
};

/** What the map itself brings to the match. Times are from when the last one went. */
export const BRAWL_ITEMS = {
  padSeconds: 12,
  sentrySeconds: 30,
  batSeconds: 3,
  /** The map keeps `minBats` and one more for every `shipsPerBat` ships, up to `maxBats`. */
  minBats: 3,
  shipsPerBat: 2,
  maxBats: 10,
  /** Kinds become available one by one, so the first bats that anyone meets are plain. */
  bats: ["bat", "bat", "swift-bat", "bat", "splitting-bat", "armoured-bat"] satisfies CreatureKind[],
  secondsPerBatKind: 15,
};

export const BRAWL_BOTS = {
  /** The chance of building at each decision. Any higher, and turrets would fill the map. */
  buildChance: 1 / 4,
  turrets: ["basic", "homing", "homing", "weakest", "slowing"] satisfies TurretKind[],
  /** A bot sells a turret that is this far away. */
  sellDistance: 1200,
};
