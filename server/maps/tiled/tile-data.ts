import { gunzipSync, inflateSync } from "node:zlib";
import { Decompress } from "fzstd";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";
import type { TiledLayer } from "./schema.ts";

/** The top four bits of a global tile ID (GID) are its flip and rotation flags. */
export const GID_MASK = 0x0fffffff;
export const DIAGONAL_FLIP = 0x20000000;
const BYTES_PER_TILE = 4;
/** The most that the Zstandard format asks every decoder to support. */
const MAX_ZSTD_WINDOW = 8 * 1024 * 1024;

/** Returns exactly `count` GIDs, with their flags. Decompression stops if the data holds more. */
export function decodeTiles(layer: TiledLayer, data: string | unknown[], count: number): Uint32Array {
  const layerError = (fault: string): MapError =>
    new MapError(`Layer ${quote(layer.name)} ${fault}. Choose CSV as the map's Tile Layer Format and save it again.`);
  let gids: number[];
  if (typeof data !== "string") gids = data.map(numberOf);
  else if (layer.encoding === "csv") gids = data.replace(/,\s*$/, "").split(",").map(numberOf);
  else if (layer.encoding !== "base64") throw layerError(`has the unknown encoding ${quote(layer.encoding)}`);
  else {
    const decompress = DECOMPRESSORS.get(layer.compression);
    if (!decompress) throw layerError(`has the unknown compression ${quote(layer.compression)}`);
    try {
      gids = readGids(decompress(Buffer.from(data, "base64"), count * BYTES_PER_TILE));
    } catch {
      throw layerError(`has tile data that is damaged, or holds more than its ${count} tiles`);
    }
  }
  if (gids.length !== count) throw layerError(`holds ${gids.length} tiles where its size calls for ${count}`);
  const bad = gids.findIndex((id) => id !== id >>> 0);
  if (bad >= 0) throw layerError(`has something other than a tile's number as its tile ${bad + 1}`);
  return Uint32Array.from(gids);
}

function numberOf(value: unknown): number {
  if (typeof value === "number") return value;
  return typeof value === "string" && value.trim() !== "" ? Number(value) : Number.NaN;
}

function readGids(bytes: Buffer): number[] {
  return Array.from({ length: Math.ceil(bytes.length / BYTES_PER_TILE) }, (_, i) =>
    bytes.readUInt32LE(i * BYTES_PER_TILE),
  );
}

const DECOMPRESSORS = new Map<string, (compressed: Buffer, maxOutputLength: number) => Buffer>([
  ["", (compressed) => compressed],
  ["gzip", (compressed, maxOutputLength) => gunzipSync(compressed, { maxOutputLength })],
  ["zlib", (compressed, maxOutputLength) => inflateSync(compressed, { maxOutputLength })],
  ["zstd", decompressZstd],
]);

/** Node 20's zlib has no Zstandard support. */
function decompressZstd(compressed: Buffer, maxOutputLength: number): Buffer {
  if (zstdWindowSize(compressed) > MAX_ZSTD_WINDOW) throw new RangeError("The window is too large.");
  const blocks: Uint8Array[] = [];
  let size = 0;
  new Decompress((block) => {
    size += block.length;
    if (size > maxOutputLength) throw new RangeError("The output is too long.");
    blocks.push(block);
  }).push(compressed, true);
  return Buffer.concat(blocks);
}

/** The window size in a frame's header. The decoder allocates that much memory, with no limit of its own. */
function zstdWindowSize(frame: Buffer): number {
  const flags = frame.readUInt8(4);
  const singleSegment = (flags & 0b100000) !== 0;
  if (!singleSegment) return 2 ** (10 + (frame.readUInt8(5) >> 3));
  const sizeBytes = 1 << (flags >> 6);
  const sizeAt = 5 + ((1 << (flags & 0b11)) >> 1);
  return sizeBytes === 8 ? Number(frame.readBigUInt64LE(sizeAt)) : frame.readUIntLE(sizeAt, sizeBytes);
}
