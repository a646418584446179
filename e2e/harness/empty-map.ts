import type { ArenaMap } from "../../shared/maps/arena-map.ts";

/** A map with no walls or creatures inside, so that ships meet only what a test adds. */
export const EMPTY_MAP: ArenaMap = {
  id: "empty",
  name: "Empty",
  width: 6000,
  height: 1800,
  palette: "ember",
  modes: ["brawl"],
  walls: [],
  spawns: Array.from({ length: 8 }, (_, index) => ({ x: 200, y: 200 + index * 200, team: null })),
  pads: [],
  roosts: [],
  sentries: [],
  core: null,
  paths: [],
};
