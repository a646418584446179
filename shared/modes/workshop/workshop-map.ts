import type { Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";

/** From "x,y x,y …", as Tiled writes a polygon. */
function points(list: string): Vec[] {
  return list.split(" ").map((pair) => {
    const [x = 0, y = 0] = pair.split(",").map(Number);
    return { x, y };
  });
}

export const SHIP_SPAWN: Vec = { x: 820, y: 560 };

/** One straight ahead, a group for explosions and chains, and one behind a pillar for shots that curve. */
export const DUMMY_POSITIONS = points("1150,560 930,320 1010,280 1016,356 480,560");

export const CRAWLER_PATH = points("300,780 400,830 520,840 650,800 790,800 940,850 1100,850 1240,800 1400,770");

/** Bundled with the client, so that the Workshop needs no server. */
export const WORKSHOP_MAP: ArenaMap = {
  id: "proving-ground",
  name: "Proving Ground",
  width: 1800,
  height: 1100,
  palette: "ember",
  modes: [],
  walls: [
    "0,0 330,0 330,110 250,230 130,330 0,380",
    "330,0 560,0 560,80 470,130 330,110",
    "560,0 680,0 680,90 626,250 590,170 560,80",
    "680,0 940,0 940,60 820,118 680,90",
    "940,0 1030,0 1030,70 990,170 940,60",
    "1030,0 1330,0 1330,70 1190,112 1030,70",
    "1330,0 1480,0 1480,110 1420,280 1366,180 1330,70",
    "1480,0 1800,0 1800,380 1690,320 1590,230 1480,110",
    "1800,380 1800,760 1770,760 1690,600 1676,460 1690,320",
    "1800,760 1800,1100 1480,1100 1480,1030 1600,866 1770,760",
    "1480,1100 1240,1100 1240,1050 1330,930 1410,966 1480,1030",
    "1240,1100 820,1100 820,1050 960,1004 1120,1010 1240,1050",
    "820,1100 620,1100 620,1040 700,940 770,990 820,1050",
    "620,1100 280,1100 280,1030 450,1004 620,1040",
    "0,720 60,720 180,850 280,1030 280,1100 0,1100",
    "0,380 130,330 150,470 124,610 60,720 0,720",
    "606,560 618,514 644,494 668,524 672,580 646,632 618,604",
  ].map(points),
  spawns: [{ ...SHIP_SPAWN, team: null }],
  pads: [],
  roosts: points("720,190 840,180 1120,170"),
  sentries: [],
  core: CRAWLER_PATH.at(-1) ?? null,
  paths: [CRAWLER_PATH],
};
