import type { Vec } from "../../../shared/core/vector.ts";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";
import { plural, quote } from "../validation/message-format.ts";
import { didYouMean, nearMiss } from "../validation/near-miss.ts";
import type { Problems } from "../validation/problems.ts";
import { ExternalFiles, type MapReadOptions, type ResolvedObject } from "./external-files.ts";
import { centreOf, type Shape, shapeOf } from "./object-shape.ts";
import { type Role, roleNamed, suggestRole } from "./roles.ts";
import {
  parse,
  peekField,
  TILED_SCHEMAS,
  type TiledLayer,
  type TiledMap,
  type TiledObject,
  type Tileset,
} from "./schema.ts";
import { boxInCell, mergeTiles, tileGridOf } from "./tile-walls.ts";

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
  /** Another role that its name or class nearly is. */
  suggestion: string | undefined;
  offset: Vec;
  visible: boolean;
  parallax: boolean;
  properties: ReadonlyMap<string, string>;
}

/** Words a note, given the objects that it is about, such as `2 objects in layer "pads"`. */
type Remark = (objects: string) => string;

interface ReadContext {
  readsTiles: boolean;
  scale: number;
  map: TiledMap;
  externalFiles: ExternalFiles;
  objects: MapObjects;
  counts: { layers: number; objects: number; points: number; tiles: number };
}

export function readMapObjects(map: TiledMap, file: MapReadOptions, scale: number, problems: Problems): MapObjects {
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
    externalFiles: new ExternalFiles(file, map.tilesets),
    readsTiles: file.readsTiles,
    scale,
    counts: { layers: 0, objects: 0, points: 0, tiles: 0 },
  };
  const root = {
    role: undefined,
    suggestion: undefined,
    offset: { x: 0, y: 0 },
    visible: true,
    parallax: false,
    properties: new Map(),
  };
  readLayers(context, map.layers, root);
  return objects;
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
    const ownRole = roleNamed(layer.class) ?? roleNamed(layer.name);
    const role = ownRole ?? inherited.role;
    // A class that gives the role is deliberate, whatever the layer's name is like.
    const names = roleNamed(layer.class) ? [] : [layer.class, layer.name];
    const attributes = {
      role,
      suggestion: suggestRole(names, role) ?? (ownRole ? undefined : inherited.suggestion),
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
  const { problems } = context.objects;
  countAgainstLimit(context, "objects", layer.objects.length);
  // Objects with the same fault share one note, which is marked at the first of them.
  const remarks = new Map<string, { remark: Remark; count: number; at: Vec }>();
  const addRemark = (remark: Remark, at: Vec): void => {
    const entry = remarks.get(remark("")) ?? { remark, count: 0, at };
    entry.count++;
    remarks.set(remark(""), entry);
  };
  const used = layer.objects.filter((unchecked, index) => {
    const name = peekField(unchecked, "name");
    const id = Number(peekField(unchecked, "id")) || `number ${index + 1}`;
    const label = `object ${id}${name && ` ${quote(name)}`} in layer ${quote(layer.name)}`;
    return readObject(context, parse(TILED_SCHEMAS.object, unchecked, label), label, attributes, addRemark);
  });
  for (const { remark, count, at } of remarks.values()) {
    problems.note(remark(`${plural(count, "object")} in layer ${quote(layer.name)}`), at);
  }
  if (used.length > 0) noteLayer(context.objects, layer, attributes);
}

/** Returns whether the game uses the object. */
function readObject(
  context: ReadContext,
  own: TiledObject,
  label: string,
  attributes: LayerAttributes,
  addRemark: (remark: Remark, at: Vec) => void,
): boolean {
  const roleOf = (object: TiledObject): Role | undefined =>
    roleNamed(object.class) ?? roleNamed(object.type) ?? attributes.role;
  const needsTile = (object: TiledObject): boolean => context.readsTiles || roleOf(object) !== undefined;
  const object = context.externalFiles.resolveObject(own, label, needsTile);
  const tile = object.tile instanceof MapError ? undefined : object.tile;
  if (object.tile instanceof MapError) context.objects.problems.unreadableTileset ??= object.tile;
  const className = object.class || object.type || tile?.class || "";
  const role = roleNamed(className) ?? roleOf(object);
  const shape = shapeOf(object, tile, attributes.offset, context.scale);
  const at = shape.points.length > 0 ? centreOf(shape) : { x: 0, y: 0 };
  const suggestion = suggestRole([className], role);

  const reason = reasonToLeaveOut(object, role, suggestion ?? attributes.suggestion);
  if (reason || !role) {
    addRemark((objects) => `Left out ${objects}: ${reason}`, at);
    return false;
  }
  if (object.tile instanceof MapError && !object.polygon && !object.polyline)
    throw new MapError(object.tile.message, at);
  if (shape.points.length === 0 || shape.points.length > MAP_LIMITS.pointsPerObject) {
    const count = plural(shape.points.length, "point");
    throw new MapError(`There are ${count} in ${label}. Redraw it with at most ${MAP_LIMITS.pointsPerObject}.`);
  }
  countAgainstLimit(context, "points", (object.polygon ?? object.polyline ?? []).length);
  const properties = new Map([...attributes.properties, ...(tile?.properties ?? []), ...object.properties]);
  context.objects[role].push({ ...shape, label, properties });

  if (suggestion) {
    addRemark(
      (objects) =>
        `Read ${objects} as ${role}: the class ${quote(className)} is not one the game knows.${didYouMean(suggestion)}`,
      at,
    );
  }
  const misspelt =
    role === "spawns" && !properties.has("team") && [...properties.keys()].find((key) => nearMiss(key, ["team"]));
  if (misspelt)
    addRemark((objects) => `Left out the property ${quote(misspelt)} of ${objects}.${didYouMean("team")}`, at);
  if (object.visible === false)
    addRemark((objects) => `Hiding changes nothing: the game uses ${objects.replace(" ", " hidden ")}.`, at);
  return true;
}

function reasonToLeaveOut(
  object: ResolvedObject,
  role: Role | undefined,
  suggestion: string | undefined,
): string | undefined {
  if (object.text !== undefined) return "text is only a comment.";
  if (role === "paths" && object.tile && !object.polyline) return "a tile is scenery, and a path is a polyline.";
  if (role) return undefined;
  if (object.tile instanceof MapError)
    return `a tile's class is in its tileset, which can't be read.${didYouMean(suggestion)}`;
  const named = roleNamed(object.name);
  const hint =
    named && !suggestion ? ` An object's name gives it no role: set its class to "${named}".` : didYouMean(suggestion);
  return `neither the layer's name nor their class is one the game knows.${hint}`;
}

/** A tile layer can only be walls. An image layer can have no role. */
function readTileOrImageLayer(context: ReadContext, layer: TiledLayer, attributes: LayerAttributes): void {
  const { role, suggestion } = attributes;
  if (role === "walls" && layer.type === "tilelayer") {
    readTileWalls(context, layer, attributes);
    return;
  }
  let advice = `If it is meant to be solid, name it "walls".`;
  if (role) advice = `If it is meant as ${role}, draw that in an object layer instead.`;
  else if (layer.type !== "tilelayer") advice = "";
  else if (roleNamed(suggestion) === "walls") advice = didYouMean("walls").trim();
  context.objects.problems.note(
    `Left out layer ${quote(layer.name)}: the game draws its own scenery. ${advice}`.trim(),
  );
}

function readTileWalls(context: ReadContext, layer: TiledLayer, attributes: LayerAttributes): void {
  const { map, externalFiles, objects, counts, readsTiles, scale } = context;
  const label = `layer ${quote(layer.name)}`;
  const grid = tileGridOf(layer, map, MAP_LIMITS.tiles - counts.tiles);
  counts.tiles += grid.gids.length;
  const origin = readsTiles ? { x: grid.x + layer.x, y: grid.y + layer.y } : {};
  const tilesets = new Set<Tileset>();
  let unreadable: MapError | undefined;
  const rectangles = mergeTiles({ ...grid, ...origin }, map, attributes.offset, (gid) => {
    const tile = readsTiles ? externalFiles.tileAt(gid, label) : undefined;
    if (tile instanceof MapError) unreadable ??= tile;
    else if (tile) tilesets.add(tile.tileset);
    return boxInCell(tile instanceof MapError ? undefined : tile, map);
  });
  objects.problems.unreadableTileset ??= unreadable;
  if (unreadable) objects.problems.note(`A tile of unknown size fills its cell. ${unreadable.message}`);
  if ([...tilesets].some(({ tiles }) => [...tiles.values()].some((tile) => tile.objectgroup !== undefined))) {
    objects.problems.note(`Left out the tiles' collision shapes: each tile of ${label} is solid all over.`);
  }
  for (const corners of rectangles) {
    const points = corners.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
    objects.walls.push({ kind: "polygon", points, label: `the tiles of ${label}`, properties: attributes.properties });
  }
  noteLayer(objects, layer, attributes);
}

function noteLayer(
  { problems }: MapObjects,
  layer: TiledLayer,
  { visible, parallax, role, suggestion }: LayerAttributes,
): void {
  const label = `layer ${quote(layer.name)}`;
  if (role && suggestion)
    problems.note(`Read ${label} as ${role}, though its name or class is like another role.${didYouMean(suggestion)}`);
  if (!visible) problems.note(`Hiding changes nothing: the game uses the hidden ${label}.`);
  if (parallax) problems.note(`Parallax changes nothing: ${label} is used as if it had none.`);
}
