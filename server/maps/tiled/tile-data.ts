import { gunzipSync, inflateSync } from "node:zlib";
import { Decompress } from "fzstd";
import { MapError, quote } from "../map-error.ts";
import type { TiledLayer } from "./schema.ts";

/** A tile's top four bits flip and turn it. */
export const TILE_ID_MASK = 0x0fffffff;
const BYTES_PER_TILE = 4;
/** The most that the Zstandard format asks every decoder to support. */
const MAX_ZSTD_WINDOW = 8 * 1024 * 1024;

/** The ids of exactly `count` tiles, 0 where there is none. Nothing is unpacked beyond that many. */
export function decodeTiles(layer: TiledLayer, data: string | unknown[], count: number): Uint32Array {
  const refuse = (fault: string): MapError =>
    new MapError(`Layer ${quote(layer.name)} ${fault}. Choose CSV as the map's Tile Layer Format and save it again.`);
  let ids: number[];
  if (typeof data !== "string") ids = data.map(numberOf);
  else if (layer.encoding === "csv") ids = data.replace(/,\s*$/, "").split(",").map(numberOf);
  else if (layer.encoding !== "base64") throw refuse(`has the unknown encoding ${quote(layer.encoding)}`);
  else {
    const unpack = UNPACKERS.get(layer.compression);
    if (!unpack) throw refuse(`has the unknown compression ${quote(layer.compression)}`);
    try {
      ids = idsIn(unpack(Buffer.from(data, "base64"), count * BYTES_PER_TILE));
    } catch {
      throw refuse(`has tile data that is damaged, or holds more than its ${count} tiles`);
    }
  }
  if (ids.length !== count) throw refuse(`holds ${ids.length} tiles where its size calls for ${count}`);
  const bad = ids.findIndex((id) => id !== id >>> 0);
  if (bad >= 0) throw refuse(`has something other than a tile's number as its tile ${bad + 1}`);
  return Uint32Array.from(ids, (id) => id & TILE_ID_MASK);
}

function numberOf(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && value.trim() !== "" ? Number(value) : Number.NaN;
}

function idsIn(bytes: Buffer): number[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_TILE) }, (_, i) =>
    bytes.readUInt32LE(i * BYTES_PER_TILE),
  );
}

const UNPACKERS = new Map<string, (packed: Buffer, maxOutputLength: number) => Buffer>([
  ["", (packed) => packed],
  ["gzip", (packed, maxOutputLength) => gunzipSync(packed, { maxOutputLength })],
  ["zlib", (packed, maxOutputLength) => inflateSync(packed, { maxOutputLength })],
  ["zstd", unzstd],
]);

/** Node 20 has no Zstandard of its own. */
function unzstd(packed: Buffer, maxOutputLength: number): Buffer {
  if (zstdWindow(packed) > MAX_ZSTD_WINDOW) throw new RangeError("The window is too large.");
  const blocks: Uint8Array[] = [];
  let size = 0;
  new Decompress((block) => {
    size += block.length;
    if (size > maxOutputLength) throw new RangeError("The output is too long.");
    blocks.push(block);
  }).push(packed, true);
  return Buffer.concat(blocks);
}

/** The memory that a frame's header asks for, which the decoder would set aside without question. */
function zstdWindow(frame: Buffer): number {
  const flags = frame.readUInt8(4);
  const singleSegment = (flags & 0b100000) !== 0;
  if (!singleSegment) return 2 ** (10 + (frame.readUInt8(5) >> 3));
  const sizeBytes = 1 << (flags >> 6);
  const sizeAt = 5 + ((1 << (flags & 0b11)) >> 1);
  return sizeBytes === 8 ? Number(frame.readBigUInt64LE(sizeAt)) : frame.readUIntLE(sizeAt, sizeBytes);
}
