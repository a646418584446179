import type { Vec } from "../../../shared/core/vector.ts";
import { MAP_LIMITS } from "../limits.ts";
import { MapError, plural, quote } from "../map-error.ts";
import { type Figure, figureOf } from "./figure.ts";
import { LinkedFiles } from "./linked-files.ts";
import { parse, peek, TILED, type TiledLayer, type TiledMap } from "./schema.ts";
import { mergeTiles, tileGridOf } from "./tile-walls.ts";

/** What a layer or a class may be called, beside the role's own name. */
const ROLES = {
  walls: "wall",
  spawns: "spawn",
  pads: "pad",
  roosts: "roost",
  sentries: "sentry",
  core: "cores",
  paths: "path",
} as const;
export type Role = keyof typeof ROLES;

export interface Shape extends Figure {
  /** Enough for the author to find it in Tiled. */
  label: string;
  properties: ReadonlyMap<string, string>;
}

/** All that the author drew, sorted by what it is for, with groups, offsets, templates and tiles worked out. */
export interface Drawing extends Record<Role, Shape[]> {
  /** What was read, or left unread, in a way that the author might not expect. */
  notes: string[];
}

/** What a layer takes from the groups around it. */
interface Setting {
  role: Role | undefined;
  offset: Vec;
  visible: boolean;
  parallax: boolean;
  properties: ReadonlyMap<string, string>;
}

interface Reading {
  map: TiledMap;
  linked: LinkedFiles;
  drawing: Drawing;
  spent: { layers: number; objects: number; points: number; tiles: number };
}

export function drawingOf(map: TiledMap, file: string): Drawing {
  const drawing: Drawing = {
    walls: [],
    spawns: [],
    pads: [],
    roosts: [],
    sentries: [],
    core: [],
    paths: [],
    notes: [],
  };
  const reading = {
    map,
    drawing,
    linked: new LinkedFiles(file, map.tilesets),
    spent: { layers: 0, objects: 0, points: 0, tiles: 0 },
  };
  const top = { role: undefined, offset: { x: 0, y: 0 }, visible: true, parallax: false, properties: new Map() };
  readLayers(reading, map.layers, top);
  return drawing;
}

function roleNamed(name = ""): Role | undefined {
  const word = name.trim().toLowerCase();
  return (Object.keys(ROLES) as Role[]).find((role) => word === role || word === ROLES[role]);
}

function spend(reading: Reading, actorType: "layers" | "objects" | "points", count: number): void {
  reading.spent[actorType] += count;
  if (reading.spent[actorType] > MAP_LIMITS[actorType]) {
    throw new MapError(
      `The map has more ${actorType} than the limit of ${MAP_LIMITS[actorType]}. Merge or delete some.`,
    );
  }
}

function readLayers(reading: Reading, layers: readonly unknown[], outer: Setting): void {
  spend(reading, "layers", layers.length);
  for (const unchecked of layers) {
    const layer = parse(TILED.layer, unchecked, `layer ${quote(peek(unchecked, "name"))}`);
    const setting = {
      role: roleNamed(layer.class) ?? roleNamed(layer.name) ?? outer.role,
      offset: { x: outer.offset.x + layer.offsetx, y: outer.offset.y + layer.offsety },
      visible: outer.visible && layer.visible,
      parallax: outer.parallax || layer.parallaxx !== 1 || layer.parallaxy !== 1,
      properties: new Map([...outer.properties, ...layer.properties]),
    };
    if (layer.type === "group") readLayers(reading, layer.layers, setting);
    else if (layer.type === "objectgroup") readObjects(reading, layer, setting);
    else readPicture(reading, layer, setting);
  }
}

function readObjects(reading: Reading, layer: TiledLayer, setting: Setting): void {
  const { drawing, linked } = reading;
  spend(reading, "objects", layer.objects.length);
  let ignored = 0;
  let hidden = 0;
  layer.objects.forEach((unchecked, index) => {
    const name = peek(unchecked, "name");
    const id = Number(peek(unchecked, "id")) || `number ${index + 1}`;
    const label = `object ${id}${name && ` ${quote(name)}`} in layer ${quote(layer.name)}`;
    const object = linked.complete(parse(TILED.object, unchecked, label), label);
    const role = roleNamed(object.class) ?? roleNamed(object.type) ?? setting.role;
    if (role === undefined || object.text !== undefined) {
      ignored++;
      return;
    }
    const figure = figureOf(object, setting.offset);
    if (figure.points.length === 0 || figure.points.length > MAP_LIMITS.pointsInShape) {
      const count = plural(figure.points.length, "point");
      throw new MapError(`There are ${count} in ${label}. Redraw it with at most ${MAP_LIMITS.pointsInShape}.`);
    }
    spend(reading, "points", (object.polygon ?? object.polyline ?? []).length);
    if (object.visible === false) hidden++;
    drawing[role].push({ ...figure, label, properties: new Map([...setting.properties, ...object.properties]) });
  });
  const where = `in layer ${quote(layer.name)}`;
  const why = setting.role
    ? "text is only a comment"
    : "neither the layer's name nor their class is one the game knows";
  if (ignored > 0) drawing.notes.push(`Left out ${plural(ignored, "object")} ${where}: ${why}.`);
  if (hidden > 0)
    drawing.notes.push(`Hiding changes nothing: the game uses ${plural(hidden, "hidden object")} ${where}.`);
  if (ignored < layer.objects.length) noteLooks(drawing, layer, setting);
}

/** A tile layer or an image layer. Only tiles can be walls, and neither can be anything else. */
function readPicture({ map, linked, drawing, spent }: Reading, layer: TiledLayer, setting: Setting): void {
  const label = `layer ${quote(layer.name)}`;
  if (setting.role === undefined) {
    drawing.notes.push(
      `Left out ${label}: the game draws its own scenery. If it is meant to be solid, name it "walls".`,
    );
    return;
  }
  if (setting.role !== "walls" || layer.type !== "tilelayer") {
    throw new MapError(`The ${setting.role} in ${label} are not objects. Draw them in an object layer instead.`);
  }
  const grid = tileGridOf(layer, map, MAP_LIMITS.tiles - spent.tiles);
  spent.tiles += grid.solid.length;
  if (linked.hasTileShapes()) {
    drawing.notes.push(`Left out the tiles' collision shapes: each tile of ${label} is solid all over.`);
  }
  for (const points of mergeTiles(grid, map, setting.offset)) {
    drawing.walls.push({ form: "area", points, label: `the tiles of ${label}`, properties: setting.properties });
  }
  noteLooks(drawing, layer, setting);
}

function noteLooks({ notes }: Drawing, layer: TiledLayer, setting: Setting): void {
  if (!setting.visible) notes.push(`Hiding changes nothing: the game uses the hidden layer ${quote(layer.name)}.`);
  if (setting.parallax) notes.push(`Parallax changes nothing: layer ${quote(layer.name)} is used as if it had none.`);
}
