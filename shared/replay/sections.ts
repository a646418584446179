import { SECTION_PREFIX_BYTES, SECTION_TAGS, type ShipNames, SIGNATURE, VERSION } from "./format.ts";
import { ReplayError } from "./replay-error.ts";

/** The signature and the version. */
export const PREAMBLE_BYTES = SIGNATURE.length + 1;

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

export function uint32(value: number): Uint8Array {
  return Uint8Array.of(value, value >>> 8, value >>> 16, value >>> 24);
}

export function readUint32(bytes: Uint8Array, offset: number): number {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(offset, true);
}

export function jsonBytes(value: unknown): Uint8Array {
  return encoder.encode(JSON.stringify(value));
}

export function parseJson(json: Uint8Array | string): unknown {
  try {
    return JSON.parse(typeof json === "string" ? json : decoder.decode(json));
  } catch (cause) {
    throw new ReplayError("damaged", { cause });
  }
}

function section(tag: string, payload: Uint8Array): Uint8Array[] {
  return [encoder.encode(tag), uint32(payload.length), payload];
}

/** `header` and `chunks` are already gzipped. */
export function assembleReplay(names: ShipNames, header: Uint8Array, chunks: readonly Uint8Array[]): Uint8Array {
  return concatBytes([
    encoder.encode(SIGNATURE),
    Uint8Array.of(VERSION),
    ...section(SECTION_TAGS.names, jsonBytes(names)),
    ...section(SECTION_TAGS.header, header),
    ...chunks.flatMap((chunk) => section(SECTION_TAGS.chunk, chunk)),
    ...section(SECTION_TAGS.end, new Uint8Array()),
  ]);
}

/** Throws unless the first bytes of a file are those of a replay that this version reads. */
export function checkPreamble(start: Uint8Array): void {
  const text = decoder.decode(start.subarray(0, SIGNATURE.length));
  if (text === "" || !SIGNATURE.startsWith(text)) throw new ReplayError("foreign");
  const version = start[SIGNATURE.length];
  if (version === undefined) throw new ReplayError("truncated");
  if (version === 0) throw new ReplayError("damaged");
  if (version > VERSION) throw new ReplayError("newer");
}

/** A section's tag, and where its payload is in the file. */
export interface Section {
  tag: string;
  start: number;
  end: number;
}

/** `prefix` is the file's bytes from `offset`. */
export function sectionAt(prefix: Uint8Array, offset: number, fileBytes: number): Section {
  if (prefix.length < SECTION_PREFIX_BYTES) throw new ReplayError("truncated");
  const start = offset + SECTION_PREFIX_BYTES;
  const end = start + readUint32(prefix, 4);
  if (end > fileBytes) throw new ReplayError("truncated");
  return { tag: decoder.decode(prefix.subarray(0, 4)), start, end };
}

/** A copy of a replay in which these ships have another name, wherever it is shown. */
export function renameInReplay(bytes: Uint8Array, shipIds: Iterable<number>, name: string): Uint8Array {
  checkPreamble(bytes);
  const { tag, start, end } = sectionAt(bytes.subarray(PREAMBLE_BYTES), PREAMBLE_BYTES, bytes.length);
  if (tag !== SECTION_TAGS.names) throw new ReplayError("damaged");
  const names = { ...(parseJson(bytes.subarray(start, end)) as ShipNames) };
  for (const id of shipIds) if (id in names) names[id] = name;
  return concatBytes([bytes.subarray(0, PREAMBLE_BYTES), ...section(tag, jsonBytes(names)), bytes.subarray(end)]);
}
