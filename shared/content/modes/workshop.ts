export const WORKSHOP = {
  /** More than any turret or upgrade costs. The ship is given this many at every step. */
  embers: 999,
  respawnSeconds: 1.5,
  /** A dummy that isn't hit for this long gets all its health back. */
  dummyHealSeconds: 2,
  /** How far from the ship a summoned dummy appears. */
  summonDistance: 160,
};
