import { gunzipSync, inflateSync } from "node:zlib";
import { MapError } from "../validation/map-error.ts";
import { quote } from "../validation/message-format.ts";
import type { TiledLayer } from "./schema.ts";
import { decompressZstd } from "./zstd.ts";

/** The top four bits of a global tile ID (GID) are its flip and rotation flags. */
export const GID_MASK = 0x0fffffff;
export const DIAGONAL_FLIP = 0x20000000;
const BYTES_PER_TILE = 4;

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
