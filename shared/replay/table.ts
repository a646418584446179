import { lerp, lerpAngle, type Vec } from "../core/vector.ts";

/** A decoded column, with one entry for each row. */
export type Column =
  | { type: "step" | "linear" | "angle"; cells: Float64Array }
  | { type: "json"; cells: unknown[] }
  | { type: "path"; cells: Vec[][] };

/** One thing at one moment, between two of its rows. A column that the file lacks reads as 0, null or no points. */
export class Sample {
  private readonly table: Table;
  private readonly from: number;
  private readonly to: number;
  private readonly share: number;

  constructor(table: Table, from: number, to = from, share = 0) {
    this.table = table;
    this.from = from;
    this.to = to;
    this.share = share;
  }

  get id(): number {
    return this.table.ids[this.from] as number;
  }

  /** The earlier row's. */
  get tick(): number {
    return this.table.ticks[this.from] as number;
  }

  get earlier(): Sample {
    return new Sample(this.table, this.from);
  }

  get later(): Sample {
    return new Sample(this.table, this.to);
  }

  number(name: string): number {
    const column = this.table.columns.get(name);
    if (!column || column.type === "json" || column.type === "path") return 0;
    const from = column.cells[this.from] as number;
    if (column.type === "step" || this.share === 0) return from;
    return (column.type === "angle" ? lerpAngle : lerp)(from, column.cells[this.to] as number, this.share);
  }

  flag(name: string): boolean {
    return this.number(name) !== 0;
  }

  json(name: string): unknown {
    const column = this.table.columns.get(name);
    return column?.type === "json" ? column.cells[this.from] : null;
  }

  /** Points that the later row lacks move with the last one that it has. */
  path(name: string): Vec[] {
    const column = this.table.columns.get(name);
    if (column?.type !== "path") return [];
    const [from, to] = [column.cells[this.from] as Vec[], column.cells[this.to] as Vec[]];
    // A straight line is stored as its two ends, so its second point is not a curve's second point.
    const shared = (from.length === 2) === (to.length === 2) ? Math.min(from.length, to.length) : 1;
    return from.map(({ x, y }, index) => {
      const guide = Math.max(0, Math.min(index, shared - 1));
      const start = from[guide] as Vec;
      const end = to[guide] ?? start;
      return { x: x + (end.x - start.x) * this.share, y: y + (end.y - start.y) * this.share };
    });
  }
}

/** One decoded table of a chunk. */
export class Table {
  readonly ticks: Float64Array;
  readonly ids: Float64Array;
  readonly columns: ReadonlyMap<string, Column>;
  /** The rows of each id, in the order of the ids. */
  private readonly rowsById: number[][];

  constructor(ticks: Float64Array, ids: Float64Array, columns: ReadonlyMap<string, Column>) {
    this.ticks = ticks;
    this.ids = ids;
    this.columns = columns;
    const byId = new Map<number, number[]>();
    ids.forEach((id, row) => {
      const rows = byId.get(id);
      if (rows) rows.push(row);
      else byId.set(id, [row]);
    });
    this.rowsById = [...byId].sort(([a], [b]) => a - b).map(([, rows]) => rows);
  }

  /** Up to `limit` things that exist at a tick. A thing goes at its last row, unless that is at `lastTick`. */
  at(tick: number, lastTick: number, limit: number): Sample[] {
    const samples: Sample[] = [];
    for (const rows of this.rowsById) {
      const goesAt = this.ticks[rows.at(-1) as number] as number;
      if (tick < (this.ticks[rows[0] as number] as number) || (tick >= goesAt && goesAt < lastTick)) continue;
      const next = this.firstAfter(rows, tick);
      const from = rows[next - 1] as number;
      const to = rows[next] ?? from;
      const [start, end] = [this.ticks[from] as number, this.ticks[to] as number];
      if (samples.push(new Sample(this, from, to, end > start ? (tick - start) / (end - start) : 0)) >= limit) break;
    }
    return samples;
  }

  /** Up to `limit` events, after one tick and up to another. */
  between(after: number, upTo: number, limit: number): Sample[] {
    const [rows = []] = this.rowsById;
    const first = this.firstAfter(rows, after);
    return rows.slice(first, Math.min(first + limit, this.firstAfter(rows, upTo))).map((row) => new Sample(this, row));
  }

  private firstAfter(rows: readonly number[], tick: number): number {
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.ticks[rows[middle] as number] as number) <= tick) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
