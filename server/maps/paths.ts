import { CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import { CORE_RADIUS } from "../../shared/maps/arena-map.ts";
import { formatPosition, toArenaPoint } from "./bounds.ts";
import type { MapGeometry } from "./map-geometry.ts";
import { type Marker, markerOf } from "./markers.ts";
import type { MapObject, MapObjects } from "./tiled/layers.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError } from "./validation/map-error.ts";
import type { Problems } from "./validation/problems.ts";

/** Every creature can pass through any gap that a ship can. */
const MIN_CLEARANCE = SHIP.radius;
const BOSS_RADIUS = CREATURES["brood-mother"].radius;

export function coreOf(objects: MapObjects, geometry: MapGeometry): Marker | null {
  const [core, second] = objects.core;
  const [path] = objects.paths;
  if (second) throw new MapError(`A map has one core, and ${second.label} is a second. Delete it.`);
  if (!core && path) {
    throw new MapError(`There is a path (${path.label}) but no core. Put a point in an object layer named "core".`);
  }
  if (!core) return null;
  const marker = markerOf(core, "core", geometry);
  if (!path) throw new MapError(`${marker.description} has no path to it. Draw a polyline in a layer named "paths".`);
  return marker;
}

/** Each path ends at the core's centre, whichever direction it was drawn in. */
export function pathsOf(objects: MapObjects, core: Vec, geometry: MapGeometry): Vec[][] {
  if (objects.paths.length > MAP_LIMITS.paths) {
    throw new MapError(`The map has ${objects.paths.length} paths, and the limit is ${MAP_LIMITS.paths}. Delete some.`);
  }
  return objects.paths.map((object) => {
    const path = orientToCore(object, core, geometry).map((point) => clampInsideMap(point, object, geometry));
    const waypoints = path.filter((point, i) => i === 0 || distance(point, path[i - 1] as Vec) >= 1);
    checkClearance(waypoints, object, geometry, objects.problems);
    return waypoints;
  });
}

function orientToCore({ kind, points, label }: MapObject, core: Vec, { bounds }: MapGeometry): Vec[] {
  if (kind !== "polyline")
    throw new MapError(`A path is a polyline, and ${label} is not. Redraw it, and leave it open.`);
  const drawn = points.map((point) => toArenaPoint(point, bounds));
  const atCore = (point: Vec | undefined): boolean => point !== undefined && distance(point, core) <= CORE_RADIUS;
  const path = atCore(drawn.at(-1)) || !atCore(drawn[0]) ? drawn : drawn.toReversed();
  const end = path.at(-1) as Vec;
  if (!atCore(end)) {
    throw new MapError(
      `The path ${label} misses the core: it ends at ${formatPosition(end, bounds)}. ` +
        `End it within ${CORE_RADIUS} px of ${formatPosition(core, bounds)}.`,
    );
  }
  if (atCore(path[0])) throw new MapError(`The path ${label} starts at the core. Start it further away.`);
  return [...path, { x: core.x, y: core.y }];
}

/** A path often starts on the map's edge, where a creature would spawn partly outside the map. */
function clampInsideMap(point: Vec, { label }: MapObject, geometry: MapGeometry): Vec {
  const { bounds } = geometry;
  if (geometry.distanceToEdge(point) < -BOSS_RADIUS) {
    throw new MapError(`The path ${label} leaves the map at ${formatPosition(point, bounds)}. Move that point inside.`);
  }
  return {
    x: clamp(point.x, BOSS_RADIUS, bounds.width - BOSS_RADIUS),
    y: clamp(point.y, BOSS_RADIUS, bounds.height - BOSS_RADIUS),
  };
}

function checkClearance(path: readonly Vec[], { label }: MapObject, geometry: MapGeometry, problems: Problems): void {
  const firstWallWithin = (reach: number): string | undefined => {
    for (const [i, to] of path.slice(1).entries()) {
      const from = path[i] as Vec;
      const wall = geometry.wallAlong(from, to, reach);
      if (wall)
        return `a wall (${wall}) between ${formatPosition(from, geometry.bounds)} and ${formatPosition(to, geometry.bounds)}`;
    }
    return undefined;
  };
  const nearWall = firstWallWithin(BOSS_RADIUS - 1);
  if (!nearWall) return;
  const fix = `Keep it ${BOSS_RADIUS} px from every wall.`;
  const crossed = firstWallWithin(0);
  if (crossed) throw new MapError(`The path ${label} runs through ${crossed}. ${fix}`);
  const tooClose = firstWallWithin(MIN_CLEARANCE - 1);
  if (tooClose) throw new MapError(`The path ${label} leaves no room for a crawler beside ${tooClose}. ${fix}`);
  problems.note(`The brood mother will overlap the rock where the path ${label} passes ${nearWall}. ${fix}`);
}
