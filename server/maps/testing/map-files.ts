import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { distanceToPolygon } from "../geometry/polygon.ts";
import { inspectMap } from "../read-map.ts";
import { MapError } from "../validation/map-error.ts";

/** The fixtures were saved by Tiled 1.8.2. */
export const fixture = (name) => join(import.meta.dirname, "../fixtures", name);
export const fixtureText = (name) => readFileSync(fixture(name), "utf8");

/** A temporary folder of these files, deleted when the test ends. An object is written as JSON. */
export function folderOf(files) {
  const folder = mkdtempSync(join(tmpdir(), "emberdeep-maps-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || Buffer.isBuffer(content);
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

export const fileOf = (content, name = "cave.tmj") => join(folderOf({ [name]: content }), name);

export const layer = (name, objects, more = {}) => ({ type: "objectgroup", name, objects, ...more });
export const point = (x, y, more = {}) => ({ x, y, point: true, ...more });
export const rectangle = (x, y, width, height, more = {}) => ({ x, y, width, height, ...more });
export const pointList = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
export const properties = (values) => ({
  properties: Object.entries(values).map(([name, value]) => ({ name, value })),
});

/** A 1000 × 800 px map with these layers and, unless one of them is "spawns", a spawn at (100, 100). */
export function tiledMap(layers = [], more = {}) {
  const spawns = layers.some(({ name }) => name === "spawns") ? [] : [layer("spawns", [point(100, 100)])];
  const size = { width: 50, height: 40, tilewidth: 20, tileheight: 20 };
  return { type: "map", orientation: "orthogonal", ...size, layers: [...layers, ...spawns], ...more };
}

/** Reads a map from memory. `files` holds its templates and tilesets, by name. */
export function inspect(content, files = {}) {
  const all = { "cave.tmj": content, ...files };
  return inspectMap("cave.tmj", (path) => {
    if (!(path in all)) throw new MapError("There is no such file.");
    return Buffer.from(typeof all[path] === "string" ? all[path] : JSON.stringify(all[path]));
  });
}

export const isInWall = (map, x, y) => map.walls.some((wall) => distanceToPolygon(wall, { x, y }) === 0);
