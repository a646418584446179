import type { ByteReader, ByteWriter } from "./bytes.ts";
import type { Cell, Column } from "./columns.ts";

/** A column for every field, so that a new field without one is a type error. */
export type Columns<T> = { [K in keyof T]-?: Column<T[K]> };

/** A decoded value and its cells, which are the baseline for the next delta. */
export interface Row<T> {
  cells: readonly Cell[];
  value: T;
}

/**
 * Delta-encodes an object against a baseline: a bit mask of the changed columns, then those columns. List the columns
 * that change most often first, so that the mask usually fits in one byte.
 */
export class DeltaLayout<T> {
  readonly initial: Row<T>;
  private readonly keys: (keyof T)[];
  private readonly columns: Column<unknown>[];

  constructor(columns: Columns<T>) {
    this.keys = Object.keys(columns) as (keyof T)[];
    this.columns = Object.values(columns);
    if (this.keys.length > 31) throw new Error("A layout has 31 columns at most.");
    const entries = this.columns.map((column, index) => [this.keys[index], column.unpack(column.initial)]);
    this.initial = { cells: this.columns.map(({ initial }) => initial), value: Object.fromEntries(entries) as T };
  }

  pack(value: T): Cell[] {
    const cells: Cell[] = [];
    for (let index = 0; index < this.keys.length; index++) {
      cells.push((this.columns[index] as Column<unknown>).pack(value[this.keys[index] as keyof T]));
    }
    return cells;
  }

  /** The bit mask of the columns that differ from the baseline. */
  changes(cells: readonly Cell[], base: readonly Cell[]): number {
    let bits = 0;
    for (let index = 0; index < cells.length; index++) if (cells[index] !== base[index]) bits |= 1 << index;
    return bits;
  }

  write(writer: ByteWriter, cells: readonly Cell[], base: readonly Cell[], bits = this.changes(cells, base)): void {
    writer.varint(bits);
    for (let index = 0; bits >> index !== 0; index++) {
      if ((bits & (1 << index)) === 0) continue;
      const cell = cells[index] as Cell;
      if (typeof cell === "string") writer.text(cell);
      else writer.zigzag(cell - (base[index] as number));
    }
  }

  /** A new row. Fields that didn't change keep their identity. */
  read(reader: ByteReader, base: Row<T>, bits = reader.varint()): Row<T> {
    const cells = [...base.cells];
    const value = { ...base.value };
    for (let index = 0; bits >> index !== 0; index++) {
      if ((bits & (1 << index)) === 0) continue;
      const old = cells[index] as Cell;
      const cell = typeof old === "string" ? reader.text() : old + reader.zigzag();
      cells[index] = cell;
      value[this.keys[index] as keyof T] = (this.columns[index] as Column<unknown>).unpack(cell) as T[keyof T];
    }
    return { cells, value };
  }

  /** Each item is a delta from the previous one, which makes the similar shots of a volley small. */
  writeList(writer: ByteWriter, values: readonly T[]): void {
    writer.varint(values.length);
    let base = this.initial.cells;
    for (const value of values) {
      const cells = this.pack(value);
      this.write(writer, cells, base);
      base = cells;
    }
  }

  readList(reader: ByteReader): T[] {
    let row = this.initial;
    return Array.from({ length: reader.varint() }, () => {
      row = this.read(reader, row);
      return row.value;
    });
  }
}
