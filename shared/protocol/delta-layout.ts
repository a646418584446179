import type { ByteReader, ByteWriter } from "./bytes.ts";
import type { Cell, Column } from "./columns.ts";

/** A column for every field. The type checker won't let a new field go unsent. */
export type Columns<T> = { [K in keyof T]-?: Column<T[K]> };

/** A value with the cells that it was read from, which the next difference is applied to. */
export interface Row<T> {
  cells: readonly Cell[];
  value: T;
}

/**
 * Sends an object as its difference from another: a bit for each column that differs, then those columns.
 * Columns that change most often go first, which keeps the bits in one byte.
 */
export class DeltaLayout<T> {
  readonly blank: Row<T>;
  private readonly keys: (keyof T)[];
  private readonly columns: Column<unknown>[];

  constructor(columns: Columns<T>) {
    this.keys = Object.keys(columns) as (keyof T)[];
    this.columns = Object.values(columns);
    if (this.keys.length > 31) throw new Error("A layout has 31 columns at most.");
    const entries = this.columns.map((column, index) => [this.keys[index], column.unpack(column.blank)]);
    this.blank = { cells: this.columns.map(({ blank }) => blank), value: Object.fromEntries(entries) as T };
  }

  pack(value: T): Cell[] {
    const cells: Cell[] = [];
    for (let index = 0; index < this.keys.length; index++) {
      cells.push((this.columns[index] as Column<unknown>).pack(value[this.keys[index] as keyof T]));
    }
    return cells;
  }

  /** The bits of the columns that differ. */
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

  /** Each is sent as its difference from the one before, so the shots of a volley share nearly everything. */
  writeList(writer: ByteWriter, values: readonly T[]): void {
    writer.varint(values.length);
    let base = this.blank.cells;
    for (const value of values) {
      const cells = this.pack(value);
      this.write(writer, cells, base);
      base = cells;
    }
  }

  readList(reader: ByteReader): T[] {
    let row = this.blank;
    return Array.from({ length: reader.varint() }, () => {
      row = this.read(reader, row);
      return row.value;
    });
  }
}
