// A backup is gzip-compressed JSON lines: a header, batches of rows, and an end marker. docs/storage.md has an example.
import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { z } from "zod";
import { ConfigError } from "../../core/config-error.ts";
import { PRIMARY_KEYS, type Tables } from "../database/tables.ts";

export const BACKUP_FORMAT = "emberdeep-backup";
export const BACKUP_VERSION = 1;
/** Fits the largest replay in base 64. */
const MAX_LINE_BYTES = 128 * 1024 * 1024;
const NEWLINE = 10;

export const TABLE_NAMES = Object.keys(PRIMARY_KEYS) as (keyof Tables)[];

export const HEADER = z.object({
  format: z.literal(BACKUP_FORMAT),
  version: z.int(),
  migration: z.string(),
  rows: z.int(),
});
const BYTES = z.object({ base64: z.string() }).transform(({ base64 }) => Buffer.from(base64, "base64"));
export const BATCH = z.object({
  table: z.enum(TABLE_NAMES),
  columns: z.array(z.string()),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null(), BYTES]))).min(1),
});
export const END = z.object({ end: z.literal(true) });

/** Told how many of the rows have been copied. */
export type Progress = (done: number, total: number) => void;

export function encodeValue(value: unknown): unknown {
  const isBytes = typeof value === "object" && value !== null;
  return isBytes ? { base64: Buffer.from(value as Uint8Array).toString("base64") } : value;
}

/** The parsed lines of a file. Throws where it can't be read, unpacked or parsed. */
export async function* readLines(file: string): AsyncGenerator<unknown> {
  let pieces: Buffer[] = [];
  let length = 0;
  // An error in either stream ends the loop below.
  for await (let chunk of pipeline(createReadStream(file), createGunzip(), () => {})) {
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
      yield JSON.parse(Buffer.concat([...pieces, chunk.subarray(0, end)]).toString());
      [pieces, length, chunk] = [[], 0, chunk.subarray(end + 1)];
    }
    pieces.push(chunk);
    length += chunk.length;
    if (length > MAX_LINE_BYTES) throw new RangeError("a line is too long");
  }
}

/** Null if the file is not a backup. Throws a `ConfigError` if it can't be opened. */
export async function readHeader(file: string): Promise<z.infer<typeof HEADER> | null> {
  try {
    for await (const line of readLines(file)) return HEADER.parse(line);
    return null;
  } catch (error) {
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new ConfigError(`There is no file ${file}.`);
    if (syscall === "open")
      throw new ConfigError(`${file} cannot be opened (${code}): check its owner and permissions.`);
    return null;
  }
}
