// A set of things with ids, sent as what changed since the last snapshot. Whatever is at rest costs nothing.
// The socket loses nothing and keeps order, so "the last snapshot" needs no acknowledgement.
import type { ByteReader, ByteWriter } from "./bytes.ts";
import type { Cell } from "./columns.ts";
import type { DeltaLayout, Row } from "./delta-layout.ts";

type Identified = { id: number };

export class TableWriter<T extends Identified> {
  private readonly layout: DeltaLayout<T>;
  private readonly sent = new Map<number, readonly Cell[]>();

  constructor(layout: DeltaLayout<T>) {
    this.layout = layout;
  }

  write(writer: ByteWriter, things: readonly T[]): void {
    const { layout, sent } = this;
    let lastId = 0;
    for (const thing of things) {
      const base = sent.get(thing.id) ?? layout.blank.cells;
      const cells = layout.pack(thing);
      const bits = layout.changes(cells, base);
      if (bits === 0) continue;
      // Ids differ, so a step of 0 can end the list.
      writer.zigzag(thing.id - lastId);
      layout.write(writer, cells, base, bits);
      sent.set(thing.id, cells);
      lastId = thing.id;
    }

    if (sent.size > things.length) {
      const present = new Set(things.map(({ id }) => id));
      for (const id of sent.keys()) {
        if (present.has(id)) continue;
        // A row in which nothing changed is never sent otherwise, so it can say that the thing is gone.
        writer.zigzag(id - lastId);
        writer.varint(0);
        sent.delete(id);
        lastId = id;
      }
    }
    writer.zigzag(0);
  }
}

export class TableReader<T extends Identified> {
  private readonly layout: DeltaLayout<T>;
  private readonly rows = new Map<number, Row<T>>();

  constructor(layout: DeltaLayout<T>) {
    this.layout = layout;
  }

  read(reader: ByteReader): T[] {
    const { layout, rows } = this;
    for (let id = 0, step = reader.zigzag(); step !== 0; step = reader.zigzag()) {
      id += step;
      const bits = reader.varint();
      if (bits === 0) rows.delete(id);
      else rows.set(id, layout.read(reader, rows.get(id) ?? layout.blank, bits));
    }
    return Array.from(rows.values(), ({ value }) => value);
  }
}
