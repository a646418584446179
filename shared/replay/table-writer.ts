import type { Vec } from "../core/vector.ts";
import { type ColumnType, extrapolate } from "./format.ts";
import { IntegerWriter } from "./integer-stream.ts";

class ColumnWriter extends IntegerWriter {
  readonly name: string;
  readonly type: ColumnType;
  readonly scale: number;

  constructor(name: string, type: ColumnType, scale: number) {
    super();
    this.name = name;
    this.type = type;
    this.scale = scale;
  }
}

/** What an id's next row is predicted from. The lists are by column. */
interface RowPredictor {
  tick: number;
  /** The ticks between its last two rows, or 0. */
  gap: number;
  integers: number[];
  changes: number[];
  /** For `json` columns: the value that the integer stands for. */
  values: unknown[];
}

/** Rounds to a 32-bit integer. A value that is not finite becomes 0. */
function quantize(value: number, scale: number): number {
  return Math.floor(value * scale + 0.5) | 0;
}

/**
 * Encodes one table of a chunk, column by column. After `row`, call one method for each column, in the same order for
 * every row. The first row's calls define the columns.
 */
export class TableWriter {
  private readonly ticks = new IntegerWriter();
  private readonly ids = new IntegerWriter();
  private readonly columns: ColumnWriter[] = [];
  private readonly predictors = new Map<number, RowPredictor>();
  private readonly indexOfValue: (value: unknown) => number;
  private predictor: RowPredictor = { tick: 0, gap: 0, integers: [], changes: [], values: [] };
  private id = 0;
  private previousGap = 0;
  private cursor = 0;
  private rows = 0;
  private pathCells = 0;

  constructor(indexOfValue: (value: unknown) => number) {
    this.indexOfValue = indexOfValue;
  }

  get cells(): number {
    return this.rows * (this.columns.length + 2) + this.pathCells;
  }

  /** One id's rows must be in the order of their ticks. */
  row(tick: number, id: number): this {
    const previous = this.predictor;
    this.ticks.write(tick - previous.tick);
    this.ids.write(id - this.id);
    let predictor = id === this.id && this.rows > 0 ? previous : this.predictors.get(id);
    if (!predictor) {
      const { integers, changes, values } = previous;
      predictor = { tick, gap: 0, integers: integers.slice(), changes: changes.slice(), values: values.slice() };
      this.predictors.set(id, predictor);
    }
    this.previousGap = predictor.gap;
    predictor.gap = tick - predictor.tick;
    predictor.tick = tick;
    this.predictor = predictor;
    this.id = id;
    this.cursor = 0;
    this.rows++;
    return this;
  }

  /** `scale` is the steps in one unit. */
  step(name: string, value: number, scale = 1): void {
    this.writeChange(this.column(name, "step", scale), quantize(value, scale));
  }

  flag(name: string, value: boolean): void {
    this.writeChange(this.column(name, "step", 1), value ? 1 : 0);
  }

  linear(name: string, value: number, scale = 1): void {
    const column = this.column(name, "linear", scale);
    const { integers, changes, gap } = this.predictor;
    const index = this.cursor++;
    const integer = quantize(value, scale);
    const change = integer - (integers[index] as number);
    column.write(change - extrapolate(changes[index] as number, this.previousGap, gap));
    integers[index] = integer;
    changes[index] = change;
  }

  /** `scale` is the steps in a full turn, and must be a power of two. */
  angle(name: string, radians: number, scale: number): void {
    const column = this.column(name, "angle", scale);
    const previous = this.predictor.integers[this.cursor] as number;
    const half = scale >> 1;
    const shortestTurn = ((quantize(radians, scale / (2 * Math.PI)) - previous + half) & (scale - 1)) - half;
    this.writeChange(column, previous + shortestTurn);
  }

  /** An object must not change after it is written, because it is recognised by identity. */
  json(name: string, value: unknown): void {
    const column = this.column(name, "json", 1);
    const { values } = this.predictor;
    if (values[this.cursor] === value) {
      column.write(0);
      this.cursor++;
      return;
    }
    values[this.cursor] = value;
    this.writeChange(column, this.indexOfValue(value));
  }

  path(name: string, points: readonly Vec[], scale = 1): void {
    const column = this.column(name, "path", scale);
    column.write(points.length);
    let x = 0;
    let y = 0;
    let changeX = 0;
    let changeY = 0;
    for (let index = 0; index < points.length; index++) {
      const point = points[index] as Vec;
      const dx = quantize(point.x, scale) - x;
      const dy = quantize(point.y, scale) - y;
      column.write(dx - changeX);
      column.write(dy - changeY);
      x += dx;
      y += dy;
      changeX = index === 0 ? 0 : dx;
      changeY = index === 0 ? 0 : dy;
    }
    this.pathCells += 2 * points.length;
    this.cursor++;
  }

  /** Returns the table's description and its streams, and empties it. The streams are valid until the next row. */
  take(): { rows: number; columns: object[]; streams: Uint8Array[] } {
    const { rows } = this;
    const streams = [this.ticks, this.ids, ...this.columns].map((stream) => stream.take());
    const columns = this.columns.map(({ name, type, scale }) => ({ name, type, scale }));
    const zeros = (): number[] => columns.map(() => 0);
    this.predictor = { tick: 0, gap: 0, integers: zeros(), changes: zeros(), values: columns.map(() => undefined) };
    this.predictors.clear();
    this.id = 0;
    this.rows = 0;
    this.pathCells = 0;
    return { rows, columns, streams };
  }

  private column(name: string, type: ColumnType, scale: number): ColumnWriter {
    return this.columns[this.cursor] ?? this.addColumn(name, type, scale);
  }

  private addColumn(name: string, type: ColumnType, scale: number): ColumnWriter {
    const column = new ColumnWriter(name, type, scale);
    this.columns.push(column);
    this.predictor.integers.push(0);
    this.predictor.changes.push(0);
    this.predictor.values.push(undefined);
    return column;
  }

  private writeChange(column: ColumnWriter, integer: number): void {
    const { integers } = this.predictor;
    const index = this.cursor++;
    column.write(integer - (integers[index] as number));
    integers[index] = integer;
  }
}
