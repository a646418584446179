import type { Vec } from "../../shared/core/vector.ts";
import type { MapObject, MapObjects } from "./tiled/layers.ts";
import type { TiledMap } from "./tiled/schema.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError } from "./validation/map-error.ts";

/** The arena's rectangle in Tiled's coordinates. It starts at (0, 0) unless the map is infinite. */
export interface Bounds extends Vec {
  width: number;
  height: number;
}

/** In an infinite map, the space added around a marker that is outside the walls' bounding box. */
const MARGIN = 64;

export function declaredBounds(map: TiledMap): Bounds {
  return { x: 0, y: 0, width: map.width * map.tilewidth, height: map.height * map.tileheight };
}

export function arenaBoundsOf(map: TiledMap, objects: MapObjects): Bounds {
  const declared = declaredBounds(map);
  const { walls, problems, ...others } = objects;
  const markers = Object.values(others).flat();
  if (!map.infinite || [...walls, ...markers].every((object) => isInside(object, declared))) return checkSize(declared);
  const wallBounds = boundingBox(walls.flatMap((wall) => wall.points));
  const outliers = markers.filter((object) => !isInside(object, wallBounds)).flatMap((object) => object.points);
  const marginCorners = outliers.flatMap(({ x, y }) => [-MARGIN, MARGIN].map((by) => ({ x: x + by, y: y + by })));
  const bounds = boundingBox([...walls.flatMap((wall) => wall.points), ...marginCorners]);
  problems.note(
    `The map is infinite, so the arena is the box around all that is drawn, from (${bounds.x}, ${bounds.y}).`,
  );
  return checkSize(bounds);
}

export function checkSize(bounds: Bounds): Bounds {
  const { minSide, maxSide } = MAP_LIMITS;
  if (Math.min(bounds.width, bounds.height) >= minSide && Math.max(bounds.width, bounds.height) <= maxSide)
    return bounds;
  throw new MapError(
    `The map is ${bounds.width} × ${bounds.height} px, and the limits for each side are ${minSide} and ${maxSide}. Resize it.`,
  );
}

function isInside(object: MapObject, bounds: Bounds): boolean {
  return object.points.every(
    ({ x, y }) => x >= bounds.x && y >= bounds.y && x <= bounds.x + bounds.width && y <= bounds.y + bounds.height,
  );
}

function boundingBox(points: readonly Vec[]): Bounds {
  const x = Math.floor(points.reduce((min, point) => Math.min(min, point.x), Infinity));
  const y = Math.floor(points.reduce((min, point) => Math.min(min, point.y), Infinity));
  const width = Math.ceil(points.reduce((max, point) => Math.max(max, point.x - x), 0));
  const height = Math.ceil(points.reduce((max, point) => Math.max(max, point.y - y), 0));
  return { x, y, width, height };
}

/** Rounds to a hundredth of a pixel, so that the map takes fewer bytes to send. */
export function toArenaPoint(point: Vec, origin: Vec): Vec {
  const round = (value: number): number => Math.round(value * 100) / 100 || 0;
  return { x: round(point.x - origin.x), y: round(point.y - origin.y) };
}

/** Formats a point of the arena in Tiled's coordinates, as its status bar shows them. */
export function formatPosition(point: Vec, bounds: Bounds): string {
  return `(${Math.round(point.x + bounds.x)}, ${Math.round(point.y + bounds.y)})`;
}
