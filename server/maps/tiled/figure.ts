import { clamp, type Vec } from "../../../shared/core/vector.ts";
import type { FullObject } from "./linked-files.ts";
import type { Tileset } from "./schema.ts";

/** What an object covers, in the map's own pixels. */
export interface Figure {
  form: "point" | "line" | "area";
  points: Vec[];
}

/** An ellipse's sides are about this long, so that it looks round without costing many edges. */
const ELLIPSE_SIDE = 28;

/** Tiled turns an object about its (x, y), whichever part of the shape that is. */
export function figureOf(object: FullObject, offset: Vec): Figure {
  const { form, points } = unturned(object);
  const angle = ((object.rotation ?? 0) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const origin = { x: offset.x + (object.x ?? 0), y: offset.y + (object.y ?? 0) };
  return {
    form,
    points: points.map(({ x, y }) => ({ x: origin.x + x * cos - y * sin, y: origin.y + x * sin + y * cos })),
  };
}

function unturned(object: FullObject): Figure {
  const { width = 0, height = 0 } = object;
  if (object.polygon) return { form: "area", points: object.polygon };
  if (object.polyline) return { form: "line", points: object.polyline };
  if (object.tileset) return { form: "area", points: tileBox(object, object.tileset()) };
  if (object.point || (width === 0 && height === 0)) return { form: "point", points: [{ x: 0, y: 0 }] };
  if (object.ellipse) return { form: "area", points: roundedBox(width, height, width / 2, height / 2) };
  const radius = Math.min(width, height) / 2;
  if (object.capsule) return { form: "area", points: roundedBox(width, height, radius, radius) };
  return { form: "area", points: box(0, 0, width, height) };
}

export function box(x: number, y: number, width: number, height: number): Vec[] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

function roundedBox(width: number, height: number, radiusX: number, radiusY: number): Vec[] {
  const sides = clamp(Math.round(((Math.PI / 4) * (radiusX + radiusY)) / ELLIPSE_SIDE), 3, 8);
  return box(radiusX, radiusY, width - 2 * radiusX, height - 2 * radiusY).flatMap((centre, corner) =>
    Array.from({ length: sides + 1 }, (_, side) => {
      const angle = Math.PI + (Math.PI / 2) * (corner + side / sides);
      return { x: centre.x + Math.cos(angle) * radiusX, y: centre.y + Math.sin(angle) * radiusY };
    }),
  );
}

/** A tile object hangs from its bottom left corner, unless its tileset names another anchor. */
function tileBox(object: FullObject, tileset: Tileset): Vec[] {
  const width = object.width || tileset.tilewidth;
  const height = object.height || tileset.tileheight;
  const anchor = tileset.objectalignment === "unspecified" ? "bottomleft" : tileset.objectalignment;
  const across = anchor.endsWith("left") ? 0 : anchor.endsWith("right") ? 1 : 0.5;
  const down = anchor.startsWith("top") ? 0 : anchor.startsWith("bottom") ? 1 : 0.5;
  const shiftX = tileset.tileoffset.x / (tileset.tilewidth || width || 1);
  const shiftY = tileset.tileoffset.y / (tileset.tileheight || height || 1);
  return box((shiftX - across) * width, (shiftY - down) * height, width, height);
}
