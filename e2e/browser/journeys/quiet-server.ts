import type { ArenaMap, Polygon } from "../../../shared/maps/arena-map.ts";

function block(left: number, top: number, right: number, bottom: number): Polygon {
  return [
    { x: left, y: top },
    { x: right, y: top },
    { x: right, y: bottom },
    { x: left, y: bottom },
  ];
}

/** One pillar and one short path. Its bats and pickups are walled off, so they cannot affect a test. */
const TEST_MAP: ArenaMap = {
  id: "practice-ground",
  name: "Practice Ground",
  width: 2400,
  height: 1600,
  palette: "ember",
  modes: ["brawl", "holdout"],
  walls: [block(720, 700, 860, 900), block(200, 0, 300, 1600)],
  spawns: [
    { x: 1000, y: 800, team: null },
    { x: 1400, y: 800, team: null },
  ],
  pads: [{ x: 100, y: 1500 }],
  roosts: [{ x: 100, y: 100 }],
  sentries: [],
  core: { x: 1200, y: 1000 },
  paths: [
    [
      { x: 1900, y: 1000 },
      { x: 1200, y: 1000 },
    ],
  ],
};

/** No bots, and dead ships don't respawn until a test places them. */
export const QUIET_SERVER = {
  maps: [TEST_MAP],
  matchSettings: { fillTo: 0 },
  matchTimers: { respawnSeconds: 200 },
};
