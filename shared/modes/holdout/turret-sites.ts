import { TURRET_RADIUS, TURRETS } from "../../content/turrets.ts";
import { angleTo, distance, pointAlong, type Vec } from "../../core/vector.ts";
import { type ArenaMap, PATH_HALF_WIDTH } from "../../maps/arena-map.ts";
import { terrainOf } from "../../maps/terrain.ts";

/** A spot beside a path. */
export interface TurretSite extends Vec {
  /** For each of the map's paths, how many pixels of it a turret here could fire on. */
  coverage: readonly number[];
}

const SAMPLE_SPACING = 60;
const PATH_OFFSET = PATH_HALF_WIDTH + TURRET_RADIUS + 6;
/** Limits the search on the largest map to the time of one or two ticks. */
const MAX_SAMPLES = 400;
const sitesByMap = new WeakMap<ArenaMap, TurretSite[]>();

function samplePath(path: readonly Vec[]): (Vec & { angle: number })[] {
  return path.slice(1).flatMap((to, index) => {
    const from = path[index] as Vec;
    const angle = angleTo(from, to);
    const length = Math.ceil(distance(from, to) / SAMPLE_SPACING);
    return Array.from({ length }, (_, sample) => ({ ...pointAlong(from, angle, sample * SAMPLE_SPACING), angle }));
  });
}

function findSites(map: ArenaMap): TurretSite[] {
  const terrain = terrainOf(map);
  const paths = map.paths.map((path) => samplePath(path).slice(-Math.ceil(MAX_SAMPLES / map.paths.length)));
  return paths
    .flat()
    .flatMap((sample) => [-1, 1].map((side) => pointAlong(sample, sample.angle + (side * Math.PI) / 2, PATH_OFFSET)))
    .map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }))
    .filter((spot) => !terrain.overlaps(spot, TURRET_RADIUS))
    .map((spot) => {
      const inSight = (sample: Vec): boolean =>
        distance(spot, sample) < TURRETS.basic.range && terrain.isClear(spot, sample);
      return { ...spot, coverage: paths.map((samples) => samples.filter(inSight).length * SAMPLE_SPACING) };
    });
}

export function sitesOf(map: ArenaMap): readonly TurretSite[] {
  const sites = sitesByMap.get(map) ?? findSites(map);
  sitesByMap.set(map, sites);
  return sites;
}
