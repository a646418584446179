import type { Vec } from "../../shared/core/vector.ts";
import { MAP_LIMITS } from "./limits.ts";
import { MapError } from "./map-error.ts";
import type { Drawing, Shape } from "./tiled/drawing.ts";
import type { TiledMap } from "./tiled/schema.ts";

/** The arena's rectangle in Tiled's coordinates. Only an infinite map's can start elsewhere than (0, 0). */
export interface Frame extends Vec {
  width: number;
  height: number;
}

/** The room left around a spawn or another marker that lies beyond every wall of an infinite map. */
const MARGIN = 64;

export function statedFrame(map: TiledMap): Frame {
  return { x: 0, y: 0, width: map.width * map.tilewidth, height: map.height * map.tileheight };
}

export function frameOf(map: TiledMap, drawing: Drawing): Frame {
  const stated = statedFrame(map);
  const { walls, notes, ...others } = drawing;
  const markers = Object.values(others).flat();
  if (!map.infinite || [...walls, ...markers].every((shape) => fits(shape, stated))) return checkSize(stated);
  const rock = boundsOf(walls.flatMap((wall) => wall.points));
  const strays = markers.filter((shape) => !fits(shape, rock)).flatMap((shape) => shape.points);
  const room = strays.flatMap(({ x, y }) => [-MARGIN, MARGIN].map((by) => ({ x: x + by, y: y + by })));
  const frame = boundsOf([...walls.flatMap((wall) => wall.points), ...room]);
  notes.push(`The map is infinite, so the arena is the box around all that is drawn, from (${frame.x}, ${frame.y}).`);
  return checkSize(frame);
}

export function checkSize(frame: Frame): Frame {
  const { minSide, maxSide } = MAP_LIMITS;
  if (Math.min(frame.width, frame.height) >= minSide && Math.max(frame.width, frame.height) <= maxSide) return frame;
  throw new MapError(
    `The map is ${frame.width} × ${frame.height} px, and the limits for each side are ${minSide} and ${maxSide}. Resize it.`,
  );
}

function fits(shape: Shape, frame: Frame): boolean {
  return shape.points.every(
    ({ x, y }) => x >= frame.x && y >= frame.y && x <= frame.x + frame.width && y <= frame.y + frame.height,
  );
}

function boundsOf(points: readonly Vec[]): Frame {
  const x = Math.floor(points.reduce((least, point) => Math.min(least, point.x), Infinity));
  const y = Math.floor(points.reduce((least, point) => Math.min(least, point.y), Infinity));
  const width = Math.ceil(points.reduce((most, point) => Math.max(most, point.x - x), 0));
  const height = Math.ceil(points.reduce((most, point) => Math.max(most, point.y - y), 0));
  return { x, y, width, height };
}

/** In the arena's coordinates, to a hundredth of a pixel, which keeps a map short on the wire. */
export function intoArena(point: Vec, origin: Vec): Vec {
  const round = (value: number): number => Math.round(value * 100) / 100 || 0;
  return { x: round(point.x - origin.x), y: round(point.y - origin.y) };
}

/** An arena's point as Tiled's status bar would show it. */
export function placeOf(point: Vec, frame: Frame): string {
  return `(${Math.round(point.x + frame.x)}, ${Math.round(point.y + frame.y)})`;
}
