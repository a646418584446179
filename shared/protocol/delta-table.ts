// Delta compression for a list of entities, as the edits that turn the last snapshot's list into this one's. The socket
// is reliable and ordered, so the baseline needs no acknowledgement.
import type { BitReader, BitWriter, Code } from "./bits.ts";
import type { Cell } from "./columns.ts";
import type { DecodedRow, DeltaLayout, Row } from "./delta-layout.ts";

type Identified = { id: number };

/** The most common first. `END` and `SKIP` pass over rows that are as predicted. */
const [CHANGE, END, SKIP, REMOVE, INSERT] = [0, 1, 2, 3, 4];
const EDIT: Code = [0, 0, 0, 1];
const ROW_COUNT: Code = [1, 2, 4, 8];

export class TableWriter<T extends Identified> {
  private readonly layout: DeltaLayout<T>;
  private readonly sent: { id: number; row: Row }[] = [];
  private readonly cells: Cell[] = [];
  private skipped = 0;

  constructor(layout: DeltaLayout<T>) {
    this.layout = layout;
  }

  /** Any order is read back correctly, but the edits are few only if it is the order of the ids. */
  write(writer: BitWriter, entities: readonly T[]): void {
    const { layout, sent, cells } = this;
    for (let index = 0; index < entities.length; index++) {
      const entity = entities[index] as T;
      const { id } = entity;
      while ((sent[index]?.id ?? id) < id) this.remove(writer, index);
      layout.pack(entity, cells);
      const known = sent[index];
      if (known?.id !== id) {
        this.edit(writer, INSERT);
        const row = layout.newRow(sent[index - 1]?.row);
        layout.write(writer, row, cells);
        row.slopes.fill(0);
        sent.splice(index, 0, { id, row });
      } else if (layout.predicts(known.row, cells)) {
        layout.advance(known.row);
        this.skipped++;
      } else {
        this.edit(writer, CHANGE);
        layout.write(writer, known.row, cells);
      }
    }
    while (sent.length > entities.length) this.remove(writer, entities.length);
    this.skipped = 0;
    this.edit(writer, END);
  }

  /** The list as it was last written, for a new reader. */
  writeBaseline(writer: BitWriter): void {
    const { layout, sent } = this;
    writer.unsigned(sent.length, ROW_COUNT);
    for (const [index, { row }] of sent.entries()) layout.writeRow(writer, row, sent[index - 1]?.row);
  }

  private remove(writer: BitWriter, index: number): void {
    this.edit(writer, REMOVE);
    this.sent.splice(index, 1);
  }

  private edit(writer: BitWriter, edit: number): void {
    if (this.skipped > 0) {
      writer.unsigned(SKIP, EDIT);
      writer.unsigned(this.skipped - 1, ROW_COUNT);
      this.skipped = 0;
    }
    writer.unsigned(edit, EDIT);
  }
}

export class TableReader<T extends Identified> {
  private readonly layout: DeltaLayout<T>;
  private rows: DecodedRow<T>[] = [];

  constructor(layout: DeltaLayout<T>) {
    this.layout = layout;
  }

  read(reader: BitReader): T[] {
    const { layout, rows } = this;
    let index = 0;
    const skipTo = (end: number): void => {
      while (index < end) layout.advanceDecoded(rows[index++] as DecodedRow<T>);
    };
    for (let edit = reader.unsigned(EDIT); edit !== END; edit = reader.unsigned(EDIT)) {
      if (edit === CHANGE) layout.read(reader, rows[index++] as DecodedRow<T>);
      else if (edit === SKIP) skipTo(index + reader.unsigned(ROW_COUNT) + 1);
      else if (edit === REMOVE) rows.splice(index, 1);
      else {
        const row = layout.newRow(rows[index - 1]);
        layout.read(reader, row);
        row.slopes.fill(0);
        rows.splice(index++, 0, row);
      }
    }
    skipTo(rows.length);
    return rows.map(({ value }) => value);
  }

  readBaseline(reader: BitReader): T[] {
    this.rows = [];
    for (let left = reader.unsigned(ROW_COUNT); left > 0; left--)
      this.rows.push(this.layout.readRow(reader, this.rows.at(-1)));
    return this.rows.map(({ value }) => value);
  }
}
