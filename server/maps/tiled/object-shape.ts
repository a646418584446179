import { clamp, type Vec } from "../../../shared/core/vector.ts";
import type { TiledObject } from "./schema.ts";
import { drawnBox, type Tile } from "./tile.ts";

/** An object's geometry, in Tiled's pixels times the map's scale. */
export interface Shape {
  kind: "point" | "polyline" | "polygon";
  points: Vec[];
}

/** An ellipse becomes a polygon with edges of about this length: short enough to look round, with few edges. */
const ELLIPSE_EDGE_LENGTH = 28;

/** Tiled rotates an object about its (x, y), which is not usually its centre. */
export function shapeOf(object: TiledObject, tile: Tile | undefined, offset: Vec, scale: number): Shape {
  const { kind, points } = unrotatedShape(object, tile, ELLIPSE_EDGE_LENGTH / scale);
  const angle = ((object.rotation ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const origin = { x: offset.x + (object.x ?? 0), y: offset.y + (object.y ?? 0) };
  return {
    kind,
    points: points.map(({ x, y }) => ({
      x: (origin.x + x * cos - y * sin) * scale,
      y: (origin.y + x * sin + y * cos) * scale,
    })),
  };
}

export function centreOf({ points }: Shape): Vec {
  const mean = (axis: "x" | "y"): number => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}

function unrotatedShape(object: TiledObject, tile: Tile | undefined, edgeLength: number): Shape {
  const { width = 0, height = 0 } = object;
  if (object.polygon) return { kind: "polygon", points: object.polygon };
  if (object.polyline) return { kind: "polyline", points: object.polyline };
  if (tile) return { kind: "polygon", points: tileObjectRectangle(object, tile) };
  if (object.point || (width === 0 && height === 0)) return { kind: "point", points: [{ x: 0, y: 0 }] };
  if (object.ellipse)
    return { kind: "polygon", points: roundedRectangle(width, height, width / 2, height / 2, edgeLength) };
  const radius = Math.min(width, height) / 2;
  if (object.capsule) return { kind: "polygon", points: roundedRectangle(width, height, radius, radius, edgeLength) };
  return { kind: "polygon", points: rectanglePoints(0, 0, width, height) };
}

export function rectanglePoints(x: number, y: number, width: number, height: number): Vec[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

function roundedRectangle(width: number, height: number, radiusX: number, radiusY: number, edgeLength: number): Vec[] {
  const sides = clamp(Math.round(((Math.PI / 4) * (radiusX + radiusY)) / edgeLength), 3, 8);
  return rectanglePoints(radiusX, radiusY, width - 2 * radiusX, height - 2 * radiusY).flatMap((centre, corner) =>
    Array.from({ length: sides + 1 }, (_, side) => {
      const angle = Math.PI + (Math.PI / 2) * (corner + side / sides);
      return { x: centre.x + Math.cos(angle) * radiusX, y: centre.y + Math.sin(angle) * radiusY };
    }),
  );
}

/** A tile object's (x, y) is its bottom left corner, unless its tileset sets another object alignment. */
function tileObjectRectangle(object: TiledObject, tile: Tile): Vec[] {
  const { tileset } = tile;
  const width = object.width || tile.width;
  const height = object.height || tile.height;
  const alignment = tileset.objectalignment === "unspecified" ? "bottomleft" : tileset.objectalignment;
  const originX = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5;
  const originY = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5;
  const box = drawnBox(tile, { width, height });
  return rectanglePoints(box.x - originX * width, box.y + (1 - originY) * height, box.width, box.height);
}
