import { clamp, type Vec } from "../../../shared/core/vector.ts";
import type { ResolvedObject } from "./external-files.ts";
import type { Tileset } from "./schema.ts";

/** An object's geometry, in the map's pixel coordinates. */
export interface Shape {
  kind: "point" | "polyline" | "polygon";
  points: Vec[];
}

/** An ellipse becomes a polygon with edges of about this length: short enough to look round, with few edges. */
const ELLIPSE_EDGE_LENGTH = 28;

/** Tiled rotates an object about its (x, y), which is not usually its centre. */
export function shapeOf(object: ResolvedObject, offset: Vec): Shape {
  const { kind, points } = unrotatedShape(object);
  const angle = ((object.rotation ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const origin = { x: offset.x + (object.x ?? 0), y: offset.y + (object.y ?? 0) };
  return {
    kind,
    points: points.map(({ x, y }) => ({ x: origin.x + x * cos - y * sin, y: origin.y + x * sin + y * cos })),
  };
}

function unrotatedShape(object: ResolvedObject): Shape {
  const { width = 0, height = 0 } = object;
  if (object.polygon) return { kind: "polygon", points: object.polygon };
  if (object.polyline) return { kind: "polyline", points: object.polyline };
  if (object.tileset) return { kind: "polygon", points: tileObjectRectangle(object, object.tileset()) };
  if (object.point || (width === 0 && height === 0)) return { kind: "point", points: [{ x: 0, y: 0 }] };
  if (object.ellipse) return { kind: "polygon", points: roundedRectangle(width, height, width / 2, height / 2) };
  const radius = Math.min(width, height) / 2;
  if (object.capsule) return { kind: "polygon", points: roundedRectangle(width, height, radius, radius) };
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

function roundedRectangle(width: number, height: number, radiusX: number, radiusY: number): Vec[] {
  const sides = clamp(Math.round(((Math.PI / 4) * (radiusX + radiusY)) / ELLIPSE_EDGE_LENGTH), 3, 8);
  return rectanglePoints(radiusX, radiusY, width - 2 * radiusX, height - 2 * radiusY).flatMap((centre, corner) =>
    Array.from({ length: sides + 1 }, (_, side) => {
      const angle = Math.PI + (Math.PI / 2) * (corner + side / sides);
      return { x: centre.x + Math.cos(angle) * radiusX, y: centre.y + Math.sin(angle) * radiusY };
    }),
  );
}

/** A tile object's (x, y) is its bottom left corner, unless its tileset sets another object alignment. */
function tileObjectRectangle(object: ResolvedObject, tileset: Tileset): Vec[] {
  const width = object.width || tileset.tilewidth;
  const height = object.height || tileset.tileheight;
  const alignment = tileset.objectalignment === "unspecified" ? "bottomleft" : tileset.objectalignment;
  const originX = alignment.endsWith("left") ? 0 : alignment.endsWith("right") ? 1 : 0.5;
  const originY = alignment.startsWith("top") ? 0 : alignment.startsWith("bottom") ? 1 : 0.5;
  const shiftX = tileset.tileoffset.x / (tileset.tilewidth || width || 1);
  const shiftY = tileset.tileoffset.y / (tileset.tileheight || height || 1);
  return rectanglePoints((shiftX - originX) * width, (shiftY - originY) * height, width, height);
}
