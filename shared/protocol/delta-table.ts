// Delta compression for a set of entities: only those that changed since the last snapshot are sent. The socket is
// reliable and ordered, so the baseline needs no acknowledgement.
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

  write(writer: ByteWriter, entities: readonly T[]): void {
    const { layout, sent } = this;
    let lastId = 0;
    for (const entity of entities) {
      const base = sent.get(entity.id) ?? layout.initial.cells;
      const cells = layout.pack(entity);
      const bits = layout.changes(cells, base);
      if (bits === 0) continue;
      // Ids are unique, so an id delta of 0 can mark the end of the list.
      writer.zigzag(entity.id - lastId);
      layout.write(writer, cells, base, bits);
      sent.set(entity.id, cells);
      lastId = entity.id;
    }

    if (sent.size > entities.length) {
      const present = new Set(entities.map(({ id }) => id));
      for (const id of sent.keys()) {
        if (present.has(id)) continue;
        // An empty change mask means that the entity was removed. Unchanged entities are never sent, so it is
        // unambiguous.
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
      else rows.set(id, layout.read(reader, rows.get(id) ?? layout.initial, bits));
    }
    return Array.from(rows.values(), ({ value }) => value);
  }
}
