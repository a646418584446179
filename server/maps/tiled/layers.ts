import type { Vec } from "../../../shared/core/vector.ts";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";
import { plural, quote } from "../validation/message-format.ts";
import type { Problems } from "../validation/problems.ts";
import { ExternalFiles } from "./external-files.ts";
import type { FileSource } from "./file-source.ts";
import { type Shape, shapeOf } from "./object-shape.ts";
import { parse, peekField, TILED_SCHEMAS, type TiledLayer, type TiledMap } from "./schema.ts";
import { mergeTiles, tileGridOf } from "./tile-walls.ts";

/** Each role, and the other spelling that a layer's name or a class may use for it. */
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

export interface MapObject extends Shape {
  /** Names the object in messages, so that the author can find it in Tiled. */
  label: string;
  properties: ReadonlyMap<string, string>;
}

/** A map's objects by role, with groups, offsets and templates applied, and wall tiles merged into rectangles. */
export interface MapObjects extends Record<Role, MapObject[]> {
  problems: Problems;
}

/** A layer's attributes, combined with those of the group layers that contain it. */
interface LayerAttributes {
  role: Role | undefined;
  offset: Vec;
  visible: boolean;
  parallax: boolean;
  properties: ReadonlyMap<string, string>;
}

interface ReadContext {
  map: TiledMap;
  externalFiles: ExternalFiles;
  objects: MapObjects;
  counts: { layers: number; objects: number; points: number; tiles: number };
}

export function readMapObjects(map: TiledMap, file: string, source: FileSource, problems: Problems): MapObjects {
  const objects: MapObjects = {
    walls: [],
    spawns: [],
    pads: [],
    roosts: [],
    sentries: [],
    core: [],
    paths: [],
    problems,
  };
  const context = {
    map,
    objects,
    externalFiles: new ExternalFiles(file, source, map.tilesets),
    counts: { layers: 0, objects: 0, points: 0, tiles: 0 },
  };
  const root = { role: undefined, offset: { x: 0, y: 0 }, visible: true, parallax: false, properties: new Map() };
  readLayers(context, map.layers, root);
  return objects;
}

function roleNamed(name = ""): Role | undefined {
  const word = name.trim().toLowerCase();
  return (Object.keys(ROLES) as Role[]).find((role) => word === role || word === ROLES[role]);
}

function countAgainstLimit(context: ReadContext, limit: "layers" | "objects" | "points", count: number): void {
  context.counts[limit] += count;
  if (context.counts[limit] > MAP_LIMITS[limit]) {
    throw new MapError(`The map has more ${limit} than the limit of ${MAP_LIMITS[limit]}. Merge or delete some.`);
  }
}

function readLayers(context: ReadContext, layers: readonly unknown[], inherited: LayerAttributes): void {
  countAgainstLimit(context, "layers", layers.length);
  for (const unchecked of layers) {
    const layer = parse(TILED_SCHEMAS.layer, unchecked, `layer ${quote(peekField(unchecked, "name"))}`);
    const attributes = {
      role: roleNamed(layer.class) ?? roleNamed(layer.name) ?? inherited.role,
      offset: { x: inherited.offset.x + layer.offsetx, y: inherited.offset.y + layer.offsety },
      visible: inherited.visible && layer.visible,
      parallax: inherited.parallax || layer.parallaxx !== 1 || layer.parallaxy !== 1,
      properties: new Map([...inherited.properties, ...layer.properties]),
    };
    if (layer.type === "group") readLayers(context, layer.layers, attributes);
    else if (layer.type === "objectgroup") readObjects(context, layer, attributes);
    else readTileOrImageLayer(context, layer, attributes);
  }
}

function readObjects(context: ReadContext, layer: TiledLayer, attributes: LayerAttributes): void {
  const { objects, externalFiles } = context;
  countAgainstLimit(context, "objects", layer.objects.length);
  let ignored = 0;
  let hidden = 0;
  layer.objects.forEach((unchecked, index) => {
    const name = peekField(unchecked, "name");
    const id = Number(peekField(unchecked, "id")) || `number ${index + 1}`;
    const label = `object ${id}${name && ` ${quote(name)}`} in layer ${quote(layer.name)}`;
    const object = externalFiles.resolveObject(parse(TILED_SCHEMAS.object, unchecked, label), label);
    const role = roleNamed(object.class) ?? roleNamed(object.type) ?? attributes.role;
    if (role === undefined || object.text !== undefined) {
      ignored++;
      return;
    }
    const shape = shapeOf(object, attributes.offset);
    if (shape.points.length === 0 || shape.points.length > MAP_LIMITS.pointsPerObject) {
      const count = plural(shape.points.length, "point");
      throw new MapError(`There are ${count} in ${label}. Redraw it with at most ${MAP_LIMITS.pointsPerObject}.`);
    }
    countAgainstLimit(context, "points", (object.polygon ?? object.polyline ?? []).length);
    if (object.visible === false) hidden++;
    objects[role].push({ ...shape, label, properties: new Map([...attributes.properties, ...object.properties]) });
  });
  const where = `in layer ${quote(layer.name)}`;
  const reason = attributes.role
    ? "text is only a comment"
    : "neither the layer's name nor their class is one the game knows";
  if (ignored > 0) objects.problems.note(`Left out ${plural(ignored, "object")} ${where}: ${reason}.`);
  if (hidden > 0)
    objects.problems.note(`Hiding changes nothing: the game uses ${plural(hidden, "hidden object")} ${where}.`);
  if (ignored < layer.objects.length) noteVisibilityAndParallax(objects, layer, attributes);
}

/** A tile layer can only be walls. An image layer can have no role. */
function readTileOrImageLayer(
  { map, externalFiles, objects, counts }: ReadContext,
  layer: TiledLayer,
  attributes: LayerAttributes,
): void {
  const label = `layer ${quote(layer.name)}`;
  if (attributes.role === undefined) {
    objects.problems.note(
      `Left out ${label}: the game draws its own scenery. If it is meant to be solid, name it "walls".`,
    );
    return;
  }
  if (attributes.role !== "walls" || layer.type !== "tilelayer") {
    throw new MapError(`The ${attributes.role} in ${label} are not objects. Draw them in an object layer instead.`);
  }
  const grid = tileGridOf(layer, map, MAP_LIMITS.tiles - counts.tiles);
  counts.tiles += grid.solid.length;
  if (externalFiles.hasTileCollisionShapes()) {
    objects.problems.note(`Left out the tiles' collision shapes: each tile of ${label} is solid all over.`);
  }
  for (const points of mergeTiles(grid, map, attributes.offset)) {
    objects.walls.push({ kind: "polygon", points, label: `the tiles of ${label}`, properties: attributes.properties });
  }
  noteVisibilityAndParallax(objects, layer, attributes);
}

function noteVisibilityAndParallax({ problems }: MapObjects, layer: TiledLayer, attributes: LayerAttributes): void {
  if (!attributes.visible)
    problems.note(`Hiding changes nothing: the game uses the hidden layer ${quote(layer.name)}.`);
  if (attributes.parallax)
    problems.note(`Parallax changes nothing: layer ${quote(layer.name)} is used as if it had none.`);
}
