import type { BitReader, BitWriter, Code } from "./bits.ts";
import type { Cell, Column } from "./columns.ts";

/** A column for every field, so that a new field without one is a type error. */
export type Columns<T> = { [K in keyof T]-?: Column<T[K]> };

/** What the writer and the reader both know of an object, and predict its next state from. */
export interface Row {
  readonly cells: Cell[];
  /** The last change in each frequent column that is linear. 0 in the others. */
  readonly slopes: number[];
}

export interface DecodedRow<T> extends Row {
  /** Replaced when it changes. Its fields that didn't change keep their identity. */
  value: T;
}

interface Field<T> extends Required<Column<unknown>> {
  key: keyof T;
}

const DEFAULT_CODE: Code = [2, 5, 8, 14];
const COLUMN_GAP: Code = [0, 1, 2, 4];
const LIST_LENGTH: Code = [0, 1, 3, 6];

/**
 * Delta-encodes an object against its row: first every frequent column, then each other column that has changed. List
 * those in order of how often they change, because one is named by its distance from the last.
 */
export class DeltaLayout<T> {
  /** The frequent ones come first. */
  private readonly fields: Field<T>[];
  private readonly frequent: number;
  private readonly initial: DecodedRow<T>;

  constructor(columns: Columns<T>) {
    this.fields = Object.entries<Column<unknown>>(columns)
      .map(([key, { initial, pack, unpack, code = DEFAULT_CODE, frequent = false, linear = false }]) => ({
        ...{ key: key as keyof T, initial, pack, unpack, code, frequent, linear },
      }))
      .sort((a, b) => Number(b.frequent) - Number(a.frequent));
    this.frequent = this.fields.filter(({ frequent }) => frequent).length;
    const value = Object.fromEntries(this.fields.map(({ key, initial, unpack }) => [key, unpack(initial)])) as T;
    this.initial = { cells: this.fields.map(({ initial }) => initial), slopes: [], value };
  }

  /** A row at rest, with the cells of another or the initial ones. */
  newRow({ cells, value = this.initial.value }: Row & { value?: T } = this.initial): DecodedRow<T> {
    return { cells: cells.slice(), slopes: new Array<number>(this.frequent).fill(0), value };
  }

  pack(value: T, cells: Cell[] = []): Cell[] {
    const { fields } = this;
    for (let index = 0; index < fields.length; index++) {
      const field = fields[index] as Field<T>;
      cells[index] = field.pack(value[field.key]);
    }
    return cells;
  }

  valueIn<Key extends keyof T>({ cells }: Row, key: Key): T[Key] {
    const index = this.fields.findIndex((field) => field.key === key);
    return this.fields[index]?.unpack(cells[index] as Cell) as T[Key];
  }

  /** Whether a row predicts these cells exactly, so that nothing need be sent. */
  predicts({ cells: old, slopes }: Row, cells: readonly Cell[]): boolean {
    let index = 0;
    for (; index < this.frequent; index++)
      if (cells[index] !== (old[index] as number) + (slopes[index] as number)) return false;
    for (; index < old.length; index++) if (cells[index] !== old[index]) return false;
    return true;
  }

  /** The writer's step for a row that is not sent. */
  advance({ cells, slopes }: Row): void {
    for (let index = 0; index < slopes.length; index++)
      cells[index] = (cells[index] as number) + (slopes[index] as number);
  }

  /** The reader's step for a row that was not sent. */
  advanceDecoded(row: DecodedRow<T>): void {
    const { cells, slopes, value } = row;
    for (let index = 0; index < slopes.length; index++)
      this.set(row, index, (cells[index] as number) + (slopes[index] as number), value);
  }

  /** Writes the difference between the cells and what the row predicts, and updates the row. */
  write(writer: BitWriter, { cells: old, slopes }: Row, cells: readonly Cell[]): void {
    const { fields } = this;
    let index = 0;
    for (; index < this.frequent; index++) {
      const { code, linear } = fields[index] as Field<T>;
      const change = (cells[index] as number) - (old[index] as number);
      writer.signed(change - (slopes[index] as number), code);
      if (linear) slopes[index] = change;
      old[index] = cells[index] as number;
    }
    for (let next = index; index < fields.length; index++) {
      const cell = cells[index] as Cell;
      if (cell === old[index]) continue;
      writer.flag(true);
      writer.unsigned(index - next, COLUMN_GAP);
      if (typeof cell === "string") writer.text(cell);
      else writer.signed(cell - (old[index] as number), (fields[index] as Field<T>).code);
      old[index] = cell;
      next = index + 1;
    }
    writer.flag(false);
  }

  read(reader: BitReader, row: DecodedRow<T>): T {
    const { fields } = this;
    const { cells, slopes, value } = row;
    let index = 0;
    for (; index < this.frequent; index++) {
      const { code, linear } = fields[index] as Field<T>;
      const change = reader.signed(code) + (slopes[index] as number);
      if (linear) slopes[index] = change;
      this.set(row, index, (cells[index] as number) + change, value);
    }
    for (; reader.flag(); index++) {
      index += reader.unsigned(COLUMN_GAP);
      const old = cells[index] as Cell;
      const { code } = fields[index] as Field<T>;
      this.set(row, index, typeof old === "string" ? reader.text() : old + reader.signed(code), value);
    }
    return row.value;
  }

  /** `published` is the value that others may hold, so it is copied before the first change. */
  private set(row: DecodedRow<T>, index: number, cell: Cell, published: T): void {
    if (cell === row.cells[index]) return;
    if (row.value === published) row.value = { ...published };
    const { key, unpack } = this.fields[index] as Field<T>;
    row.cells[index] = cell;
    row.value[key] = unpack(cell) as T[keyof T];
  }

  /** A whole row, for a reader that has missed the deltas so far. It is smaller if `similar` is given to both. */
  writeRow(writer: BitWriter, row: Row, similar?: Row): void {
    this.write(writer, this.newRow(similar), row.cells);
    for (const [index, slope] of row.slopes.entries())
      if (this.fields[index]?.linear) writer.signed(slope, DEFAULT_CODE);
  }

  readRow(reader: BitReader, similar?: DecodedRow<T>): DecodedRow<T> {
    const row = this.newRow(similar);
    this.read(reader, row);
    for (const index of row.slopes.keys())
      if (this.fields[index]?.linear) row.slopes[index] = reader.signed(DEFAULT_CODE);
    return row;
  }

  /** Each item is a delta from the one before, and the first from `last`. */
  writeList(writer: BitWriter, last: Row, values: readonly T[]): void {
    writer.unsigned(values.length, LIST_LENGTH);
    const cells: Cell[] = [];
    for (const value of values) this.write(writer, last, this.pack(value, cells));
  }

  readList(reader: BitReader, last: DecodedRow<T>): T[] {
    const values: T[] = [];
    for (let left = reader.unsigned(LIST_LENGTH); left > 0; left--) values.push(this.read(reader, last));
    return values;
  }
}
