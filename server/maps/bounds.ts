import { distance, type Vec } from "../../shared/core/vector.ts";
import type { MapObject, MapObjects } from "./tiled/layers.ts";
import { rectanglePoints } from "./tiled/object-shape.ts";
import type { TiledMap } from "./tiled/schema.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError, NoRoomError } from "./validation/map-error.ts";

/** A rectangle in Tiled's coordinates times the map's scale. */
interface Rectangle extends Vec {
  width: number;
  height: number;
}

/** The arena's rectangle. It starts at (0, 0) unless the map is infinite. */
export interface Bounds extends Rectangle {
  scale: number;
}

/** In an infinite map, the space added around a marker that is outside the walls' bounding box. */
const MARGIN = 64;

export function declaredBounds(map: TiledMap, scale: number): Bounds {
  const [width, height] = [map.width * map.tilewidth * scale, map.height * map.tileheight * scale];
  return { x: 0, y: 0, width: Math.round(width), height: Math.round(height), scale };
}

/** `mayGrow` lets an infinite map's arena be its stated size, grown to hold what lies over the edge. */
export function arenaBoundsOf(map: TiledMap, objects: MapObjects, scale: number, mayGrow: boolean): Bounds {
  const declared = declaredBounds(map, scale);
  const { walls, problems, ...others } = objects;
  const markers = Object.values(others).flat();
  if (!map.infinite || [...walls, ...markers].every((object) => isInside(object, declared))) return checkSize(declared);

  const wallPoints = walls.flatMap((wall) => wall.points);
  const wallBounds = boundingBox(wallPoints);
  const boxAround = (points: readonly Vec[]): Bounds => {
    const box = boundingBox(points);
    const outliers = markers.filter((object) => !isInside(object, box)).flatMap((object) => object.points);
    const marginCorners = outliers.flatMap(({ x, y }) => [-MARGIN, MARGIN].map((by) => ({ x: x + by, y: y + by })));
    return { ...boundingBox([...points, ...marginCorners]), scale };
  };
  const drawn = boxAround(wallPoints);
  const grown = boxAround([...wallPoints, ...cornersOf(declared)]);
  // Walls that frame everything are the whole cavern, and the stated size is then only the one that Tiled began with.
  const isFramed =
    markers.every((object) => isInside(object, wallBounds)) &&
    (!markers.every((object) => isInside(object, declared)) ||
      cornersOf(wallBounds).every((corner) => wallPoints.some((point) => distance(point, corner) < MARGIN)));
  const grows =
    mayGrow &&
    !isFramed &&
    markers.some((object) => isInside(object, declared)) &&
    Math.max(grown.width, grown.height) <= MAP_LIMITS.maxSide;
  const bounds = grows ? grown : drawn;
  const extent = grows ? "its stated size, grown to hold" : "the box around";
  problems.note(
    `The map is infinite, so the arena is ${extent} all that is drawn, from ${formatPosition({ x: 0, y: 0 }, bounds)}.`,
  );
  return checkSize(bounds);
}

function cornersOf({ x, y, width, height }: Rectangle): Vec[] {
  return rectanglePoints(x, y, width, height);
}

export function checkSize(bounds: Bounds): Bounds {
  const { minSide, maxSide } = MAP_LIMITS;
  if (Math.min(bounds.width, bounds.height) >= minSide && Math.max(bounds.width, bounds.height) <= maxSide)
    return bounds;
  const Fault = Math.max(bounds.width, bounds.height) > maxSide ? MapError : NoRoomError;
  throw new Fault(
    `The map is ${bounds.width} × ${bounds.height} px, and the limits for each side are ${minSide} and ${maxSide}. Resize it.`,
  );
}

function isInside(object: MapObject, bounds: Rectangle): boolean {
  return object.points.every(
    ({ x, y }) => x >= bounds.x && y >= bounds.y && x <= bounds.x + bounds.width && y <= bounds.y + bounds.height,
  );
}

function boundingBox(points: readonly Vec[]): Rectangle {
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

/** The reverse of `toArenaPoint`, which gives a problem's place. */
export function placeOf(point: Vec, origin: Vec): Vec {
  return { x: point.x + origin.x, y: point.y + origin.y };
}

/** Formats a point of the arena in Tiled's coordinates, as its status bar shows them. */
export function formatPosition(point: Vec, bounds: Bounds): string {
  return `(${Math.round((point.x + bounds.x) / bounds.scale)}, ${Math.round((point.y + bounds.y) / bounds.scale)})`;
}
