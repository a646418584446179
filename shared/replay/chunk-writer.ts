import { concatBytes, jsonBytes, uint32 } from "./sections.ts";
import { TableWriter } from "./table-writer.ts";

/** Encodes the tables of one chunk at a time. A chunk can be read without any other. */
export class ChunkWriter {
  private readonly tables = new Map<string, TableWriter>();
  /** The values of the `json` columns, as text, each with its index. */
  private readonly indexByText = new Map<string, number>();
  private readonly indexByIdentity = new Map<unknown, number>();

  /** How many numbers the chunk would decode to. */
  get cells(): number {
    let cells = 0;
    for (const table of this.tables.values()) cells += table.cells;
    return cells;
  }

  table(name: string): TableWriter {
    let table = this.tables.get(name);
    if (!table) {
      table = new TableWriter((value) => this.indexOfValue(value));
      this.tables.set(name, table);
    }
    return table;
  }

  /** Returns the chunk, not yet compressed, and starts the next. */
  take(): Uint8Array {
    const taken = [...this.tables].map(([name, table]) => ({ name, ...table.take() })).filter(({ rows }) => rows > 0);
    const tables = taken.map(({ streams, ...table }) => ({ ...table, lengths: streams.map(({ length }) => length) }));
    const directory = jsonBytes({ tables, values: [...this.indexByText.keys()] });
    this.indexByText.clear();
    this.indexByIdentity.clear();
    return concatBytes([uint32(directory.length), directory, ...taken.flatMap(({ streams }) => streams)]);
  }

  private indexOfValue(value: unknown): number {
    let index = this.indexByIdentity.get(value);
    if (index !== undefined) return index;
    const text = JSON.stringify(value ?? null);
    index = this.indexByText.get(text) ?? this.indexByText.size;
    this.indexByText.set(text, index);
    this.indexByIdentity.set(value, index);
    return index;
  }
}
