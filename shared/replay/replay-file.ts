import * as z from "zod/mini";
import { REPLAY_LIMITS, type ReplayHeader, SECTION_PREFIX_BYTES, SECTION_TAGS, type ShipNames } from "./format.ts";
import { type Chunk, readChunk } from "./read-chunk.ts";
import { parseAs, ReplayError } from "./replay-error.ts";
import { checkPreamble, concatBytes, PREAMBLE_BYTES, parseJson, type Section, sectionAt } from "./sections.ts";

const TICK = z.uint32();
const NAMES = z.record(z.string(), z.string());
const HEADER = z.object({
  tickRate: z.number().check(z.minimum(1), z.maximum(1000)),
  mode: z.string(),
  map: z.unknown(),
  chunkTicks: z.array(TICK).check(z.minLength(2)),
  kills: z.array(z.object({ tick: TICK, ship: z.int(), by: z.int() })).check(z.maxLength(REPLAY_LIMITS.kills)),
});

/** Each read of a Blob is slow in a browser, so the sections are looked for in blocks of this size. */
const SCAN_BYTES = 1024 * 1024;

async function bytesOf(blob: Blob, start: number, end: number): Promise<Uint8Array> {
  return new Uint8Array(await blob.slice(start, end).arrayBuffer());
}

async function listSections(blob: Blob): Promise<Section[]> {
  const sections: Section[] = [];
  let block = { start: 0, bytes: new Uint8Array() as Uint8Array };
  for (let offset = PREAMBLE_BYTES; ; ) {
    if (offset + SECTION_PREFIX_BYTES > block.start + block.bytes.length) {
      block = { start: offset, bytes: await bytesOf(blob, offset, offset + SCAN_BYTES) };
    }
    const section = sectionAt(block.bytes.subarray(offset - block.start), offset, blob.size);
    if (section.tag === SECTION_TAGS.end) return sections;
    const tooLarge = section.end - section.start > REPLAY_LIMITS.sectionBytes;
    if (tooLarge || sections.push(section) > REPLAY_LIMITS.sections) throw new ReplayError("too-large");
    offset = section.end;
  }
}

/** Stops as soon as the output passes the limit. gzip's checksum finds a damaged section. */
async function unpack(blob: Blob, { start, end }: Section): Promise<Uint8Array> {
  const reader = blob.slice(start, end).stream().pipeThrough(new DecompressionStream("gzip")).getReader();
  const parts: Uint8Array[] = [];
  for (let size = 0; size <= REPLAY_LIMITS.sectionBytes; ) {
    const { value } = await reader.read().catch((cause) => Promise.reject(new ReplayError("damaged", { cause })));
    if (!value) return concatBytes(parts);
    parts.push(value);
    size += value.length;
  }
  reader.cancel().catch(() => {});
  throw new ReplayError("too-large");
}

/** An open replay. Only its header is in memory: chunks are read on demand. Every fault is a `ReplayError`. */
export class ReplayFile {
  readonly blob: Blob;
  readonly names: ShipNames;
  readonly header: ReplayHeader;
  private readonly chunks: readonly Section[];

  private constructor(blob: Blob, names: ShipNames, header: ReplayHeader, chunks: readonly Section[]) {
    this.blob = blob;
    this.names = names;
    this.header = header;
    this.chunks = chunks;
  }

  static async open(blob: Blob): Promise<ReplayFile> {
    checkPreamble(await bytesOf(blob, 0, PREAMBLE_BYTES));
    if (blob.size > REPLAY_LIMITS.fileBytes) throw new ReplayError("too-large");
    const sections = await listSections(blob);
    const [namesAt, headerAt] = [SECTION_TAGS.names, SECTION_TAGS.header].map((wanted) =>
      sections.find(({ tag }) => tag === wanted),
    );
    if (!namesAt || !headerAt) throw new ReplayError("damaged");
    const names = parseAs(NAMES, parseJson(await bytesOf(blob, namesAt.start, namesAt.end)));
    const header = parseAs(HEADER, parseJson(await unpack(blob, headerAt)));
    const chunks = sections.filter(({ tag }) => tag === SECTION_TAGS.chunk);
    const inOrder = header.chunkTicks.every((tick, index, all) => tick >= (all[index - 1] ?? 0));
    if (!inOrder || header.chunkTicks.length !== chunks.length + 1) throw new ReplayError("damaged");
    return new ReplayFile(blob, names, header, chunks);
  }

  get firstTick(): number {
    return this.header.chunkTicks[0] as number;
  }

  get lastTick(): number {
    return this.header.chunkTicks.at(-1) as number;
  }

  get chunkCount(): number {
    return this.chunks.length;
  }

  /** The index of the chunk that holds a tick, or of the nearest. */
  chunkAt(tick: number): number {
    const index = this.header.chunkTicks.findLastIndex((start) => start <= tick);
    return Math.max(0, Math.min(index, this.chunks.length - 1));
  }

  async readChunk(index: number): Promise<Chunk> {
    return readChunk(await unpack(this.blob, this.chunks[index] as Section));
  }
}
