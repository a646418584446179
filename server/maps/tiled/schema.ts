// The parts of Tiled's JSON form that affect play. XML gives every value as text, so numbers and flags accept that too.
import { z } from "zod";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";

/** Much larger than any map, and small enough that sums and products of coordinates stay exact. */
const MAX_COORDINATE = 1e7;

const numeric = z.preprocess(
  (value) => (typeof value === "string" && value.trim() ? Number(value) : value),
  z.number(),
);
const coordinate = numeric.pipe(z.number().min(-MAX_COORDINATE).max(MAX_COORDINATE));
const integer = coordinate.pipe(z.int());
const count = numeric.pipe(z.int().min(0));
const flag = z.union([z.boolean(), z.literal([0, 1]).transform(Boolean), z.stringbool()]);
const keyword = z.string().trim().toLowerCase();
// No object schema here has `x` as its first key. V8 would give it the hidden class of the game's own points, and
// then stop storing their coordinates as plain numbers, which slows every tick (docs/performance.md).
const points = z.array(z.object({ y: coordinate, x: coordinate }));

/** A list since Tiled 1.2, and a dictionary before. */
const properties = z
  .union([
    z.array(z.object({ name: z.string(), value: z.unknown() })).transform((list) => list.map((p) => [p.name, p.value])),
    z.record(z.string(), z.unknown()).transform(Object.entries),
  ])
  .default([])
  .transform((pairs) => new Map(pairs.map(([name, value]) => [keyword.parse(name), textOf(value)])));

function textOf(value: unknown): string {
  return typeof value === "object" ? "" : String(value).trim();
}

/** All but the properties are optional, because an object omits the fields that its template sets. */
const object = z.object({
  id: count.optional(),
  name: z.string().optional(),
  type: z.string().optional(),
  class: z.string().optional(),
  template: z.string().optional(),
  gid: count.optional(),
  x: coordinate.optional(),
  y: coordinate.optional(),
  width: coordinate.optional(),
  height: coordinate.optional(),
  rotation: coordinate.optional(),
  visible: flag.optional(),
  point: flag.optional(),
  ellipse: flag.optional(),
  capsule: flag.optional(),
  text: z.unknown().optional(),
  polygon: points.optional(),
  polyline: points.optional(),
  properties,
});

const tileData = z.union([z.string(), z.array(z.unknown())]);

const layer = z.object({
  type: keyword,
  name: z.string().default(""),
  class: z.string().default(""),
  visible: flag.default(true),
  offsetx: coordinate.default(0),
  offsety: coordinate.default(0),
  parallaxx: coordinate.default(1),
  parallaxy: coordinate.default(1),
  width: count.optional(),
  height: count.optional(),
  /** In tiles. Only old versions of Tiled could set them. */
  x: integer.catch(0),
  y: integer.catch(0),
  encoding: keyword.default("csv"),
  compression: keyword.default(""),
  data: tileData.optional(),
  chunks: z.array(z.object({ data: tileData, x: integer, y: integer, width: count, height: count })).optional(),
  properties,
  // Each item is parsed later, after the number of items has been checked against its limit.
  objects: z.array(z.unknown()).default([]),
  layers: z.array(z.unknown()).default([]),
});

const size = count.catch(0);
const tile = z.object({
  id: count.catch(0),
  type: z.string().catch(""),
  class: z.string().catch(""),
  /** In an image collection: the tile's own image, and the part of it that is used. 0 if not given. */
  imagewidth: size,
  imageheight: size,
  width: size,
  height: size,
  objectgroup: z.unknown().optional(),
  properties: properties.catch(() => new Map()),
});

/** By id. They are a list since Tiled 1.2, and a dictionary before. */
const tiles = z
  .union([
    z.array(tile),
    z
      .record(z.string(), tile)
      .transform((byId) => Object.entries(byId).map(([id, each]) => ({ ...each, id: Number(id) }))),
  ])
  .catch([])
  .transform((list) => new Map(list.map((each) => [each.id, each])));

const tileset = z.object({
  firstgid: count.default(1),
  source: z.string().optional(),
  tilewidth: count.default(0),
  tileheight: count.default(0),
  objectalignment: keyword.default("unspecified"),
  tileoffset: z.object({ y: coordinate.default(0), x: coordinate.default(0) }).default({ x: 0, y: 0 }),
  tilerendersize: keyword.catch("tile"),
  fillmode: keyword.catch("stretch"),
  tiles,
  /** Where JSON kept the tiles' properties before Tiled 1.2. */
  tileproperties: z.record(z.string(), properties).catch({}),
});

const map = z.object({
  orientation: keyword.default("orthogonal"),
  infinite: flag.default(false),
  width: count,
  height: count,
  tilewidth: count.pipe(z.int().min(1)),
  tileheight: count.pipe(z.int().min(1)),
  tilesets: z.array(tileset).default([]),
  layers: z.array(z.unknown()),
  properties,
});

const template = z.object({ object, tileset: tileset.optional() });

export const TILED_SCHEMAS = { map, layer, object, tileset, template };
export type TiledMap = z.output<typeof map>;
export type TiledLayer = z.output<typeof layer>;
export type TiledObject = z.output<typeof object>;
export type Tileset = z.output<typeof tileset>;

export function parse<Schema extends z.ZodType>(schema: Schema, value: unknown, description: string): z.output<Schema> {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const field = result.error.issues[0]?.path.join(".");
  const fault = field ? `its ${quote(field)} is missing or has an impossible value` : "it is not what Tiled saves";
  throw new MapError(`In ${description}, ${fault}. Correct it, or save the file from Tiled again.`);
}

/** Reads one field of a value that is not yet validated, so that an error message can name the value. */
export function peekField(value: unknown, field: string): string {
  const found = typeof value === "object" && value !== null ? (value as Record<string, unknown>)[field] : undefined;
  return found === undefined ? "" : textOf(found);
}
