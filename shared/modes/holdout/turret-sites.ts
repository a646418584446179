import { TURRET_RADIUS, TURRETS } from "../../content/turrets.ts";
import { angleTo, distance, pointAlong, type Vec } from "../../core/vector.ts";
import { type ArenaMap, PATH_HALF_WIDTH } from "../../maps/arena-map.ts";
import { terrainOf } from "../../maps/terrain.ts";

/** A spot beside a path. */
export interface TurretSite extends Vec {
  /** For each of the map's paths, how many pixels of it a turret here could fire on. */
  covers: readonly number[];
}

const STRIDE = 60;
const VERGE = PATH_HALF_WIDTH + TURRET_RADIUS + 6;
/** Keeps the survey of the largest map within a tick or two. */
const MOST_STEPS = 400;
const surveys = new WeakMap<ArenaMap, TurretSite[]>();

function stepsAlong(path: readonly Vec[]): (Vec & { angle: number })[] {
  return path.slice(1).flatMap((to, index) => {
    const from = path[index] as Vec;
    const angle = angleTo(from, to);
    const length = Math.ceil(distance(from, to) / STRIDE);
    return Array.from({ length }, (_, step) => ({ ...pointAlong(from, angle, step * STRIDE), angle }));
  });
}

function survey(map: ArenaMap): TurretSite[] {
  const terrain = terrainOf(map);
  const paths = map.paths.map((path) => stepsAlong(path).slice(-Math.ceil(MOST_STEPS / map.paths.length)));
  return paths
    .flat()
    .flatMap((step) => [-1, 1].map((side) => pointAlong(step, step.angle + (side * Math.PI) / 2, VERGE)))
    .map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }))
    .filter((spot) => !terrain.overlaps(spot, TURRET_RADIUS))
    .map((spot) => {
      const inSight = (step: Vec): boolean => distance(spot, step) < TURRETS.basic.range && terrain.isClear(spot, step);
      return { ...spot, covers: paths.map((steps) => steps.filter(inSight).length * STRIDE) };
    });
}

export function sitesOf(map: ArenaMap): readonly TurretSite[] {
  const sites = surveys.get(map) ?? survey(map);
  surveys.set(map, sites);
  return sites;
}
