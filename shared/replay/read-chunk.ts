import * as z from "zod/mini";
import type { Vec } from "../core/vector.ts";
import { extrapolate, REPLAY_LIMITS } from "./format.ts";
import { IntegerReader } from "./integer-stream.ts";
import { parseAs, ReplayError } from "./replay-error.ts";
import { parseJson, readUint32 } from "./sections.ts";
import { type Column, Table } from "./table.ts";

/** A chunk's tables, by name. */
export type Chunk = ReadonlyMap<string, Table>;

const COUNT = z.int().check(z.minimum(0));
const COLUMN = z.object({ name: z.string(), type: z.string(), scale: z.number().check(z.minimum(2 ** -16)) });
const DIRECTORY = z.object({
  tables: z.array(z.object({ name: z.string(), rows: COUNT, columns: z.array(COLUMN), lengths: z.array(COUNT) })),
  values: z.array(z.string()),
});

/** What each row is predicted from. */
interface Predictors {
  /** The same id's previous row or, for an id's first row, the row before it. -1 for none. */
  base: Int32Array;
  /** The ticks since the same id's previous row, or 0. */
  gap: Float64Array;
}

function readRunningSum(stream: IntegerReader, rows: number): Float64Array {
  let sum = 0;
  return new Float64Array(rows).map(() => {
    sum += stream.read();
    return sum;
  });
}

function predictorsOf(ticks: Float64Array, ids: Float64Array): Predictors {
  const base = new Int32Array(ids.length);
  const gap = new Float64Array(ids.length);
  const latest = new Map<number, number>();
  ids.forEach((id, row) => {
    const previous = latest.get(id);
    const ticksSince = previous === undefined ? 0 : (ticks[row] as number) - (ticks[previous] as number);
    if (ticksSince < 0) throw new ReplayError("damaged");
    base[row] = previous ?? row - 1;
    gap[row] = ticksSince;
    latest.set(id, row);
  });
  return { base, gap };
}

function readIntegers(stream: IntegerReader, { base, gap }: Predictors, linear: boolean): Float64Array {
  const integers = new Float64Array(base.length);
  const changes = new Float64Array(linear ? base.length : 0);
  for (let row = 0; row < base.length; row++) {
    const from = base[row] as number;
    let change = stream.read();
    if (linear) {
      if (from >= 0) change += extrapolate(changes[from] as number, gap[from] as number, gap[row] as number);
      changes[row] = change;
    }
    const integer = (from < 0 ? 0 : (integers[from] as number)) + change;
    if (Math.abs(integer) > 2 ** 31) throw new ReplayError("damaged");
    integers[row] = integer;
  }
  return integers;
}

class ChunkReader {
  private readonly bytes: Uint8Array;
  private readonly values: unknown[];
  private offset: number;
  private cells = 0;

  constructor(bytes: Uint8Array, offset: number, values: unknown[]) {
    this.bytes = bytes;
    this.offset = offset;
    this.values = values;
  }

  table({ rows, columns, lengths }: z.infer<typeof DIRECTORY>["tables"][number]): Table {
    if (lengths.length !== columns.length + 2) throw new ReplayError("damaged");
    this.count(rows * lengths.length);
    const streams = lengths.map((length) => this.stream(length));
    const ticks = readRunningSum(streams[0] as IntegerReader, rows);
    const ids = readRunningSum(streams[1] as IntegerReader, rows);
    const predictors = predictorsOf(ticks, ids);
    const decoded = new Map<string, Column>();
    columns.forEach((description, index) => {
      const column = this.column(description, streams[index + 2] as IntegerReader, predictors);
      if (column) decoded.set(description.name, column);
    });
    return new Table(ticks, ids, decoded);
  }

  /** Null for a type that a later release added. */
  private column({ type, scale }: z.infer<typeof COLUMN>, stream: IntegerReader, rows: Predictors): Column | null {
    switch (type) {
      case "step":
      case "linear":
        return { type, cells: readIntegers(stream, rows, type === "linear").map((integer) => integer / scale) };
      case "angle": {
        const radians = (steps: number): number => (steps / scale - Math.round(steps / scale)) * 2 * Math.PI;
        return { type, cells: readIntegers(stream, rows, false).map(radians) };
      }
      case "json":
        return { type, cells: Array.from(readIntegers(stream, rows, false), (index) => this.values[index] ?? null) };
      case "path":
        return { type, cells: Array.from(rows.base, () => this.path(stream, scale)) };
      default:
        return null;
    }
  }

  private path(stream: IntegerReader, scale: number): Vec[] {
    const length = stream.read();
    if (length < 0) throw new ReplayError("damaged");
    this.count(2 * length);
    let [x, y, changeX, changeY] = [0, 0, 0, 0];
    return Array.from({ length }, (_, index) => {
      changeX = (index > 1 ? changeX : 0) + stream.read();
      changeY = (index > 1 ? changeY : 0) + stream.read();
      x += changeX;
      y += changeY;
      return { x: x / scale, y: y / scale };
    });
  }

  private stream(length: number): IntegerReader {
    this.offset += length;
    if (this.offset > this.bytes.length) throw new ReplayError("damaged");
    return new IntegerReader(this.bytes.subarray(this.offset - length, this.offset));
  }

  /** A run of zeros makes many cells from two bytes, so they are counted before any memory is used. */
  private count(cells: number): void {
    this.cells += cells;
    if (this.cells > REPLAY_LIMITS.chunkCells) throw new ReplayError("too-large");
  }
}

/** Decodes a chunk that has been unpacked. */
export function readChunk(bytes: Uint8Array): Chunk {
  if (bytes.length < 4) throw new ReplayError("damaged");
  const streamsAt = 4 + readUint32(bytes, 0);
  const { tables, values } = parseAs(DIRECTORY, parseJson(bytes.subarray(4, streamsAt)));
  const reader = new ChunkReader(bytes, streamsAt, values.map(parseJson));
  return new Map(tables.map((table) => [table.name, reader.table(table)]));
}
