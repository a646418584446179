// Several named tables, written one after another.
import type { BitReader, BitWriter } from "./bits.ts";
import type { DeltaLayout } from "./delta-layout.ts";
import { TableReader, TableWriter } from "./delta-table.ts";

type Identified = { id: number };
type Layouts<Types> = { [Name in keyof Types]: DeltaLayout<Types[Name]> };
export type Lists<Types> = { readonly [Name in keyof Types]: readonly Types[Name][] };

function entriesOf<Types>(layouts: Layouts<Types>): [keyof Types, DeltaLayout<Identified>][] {
  return Object.entries(layouts) as [keyof Types, DeltaLayout<Identified>][];
}

export class TableSetWriter<Types extends Record<keyof Types, Identified>> {
  private readonly tables: { name: keyof Types; table: TableWriter<Identified> }[];

  constructor(layouts: Layouts<Types>) {
    this.tables = entriesOf(layouts).map(([name, layout]) => ({ name, table: new TableWriter(layout) }));
  }

  write(writer: BitWriter, lists: Lists<Types>): void {
    for (const { name, table } of this.tables) table.write(writer, lists[name]);
  }

  writeBaseline(writer: BitWriter): void {
    for (const { table } of this.tables) table.writeBaseline(writer);
  }
}

export class TableSetReader<Types extends Record<keyof Types, Identified>> {
  private readonly tables: { name: keyof Types; table: TableReader<Identified> }[];

  constructor(layouts: Layouts<Types>) {
    this.tables = entriesOf(layouts).map(([name, layout]) => ({ name, table: new TableReader(layout) }));
  }

  read(reader: BitReader, isBaseline: boolean): Lists<Types> {
    const lists: Partial<Record<keyof Types, Identified[]>> = {};
    for (const { name, table } of this.tables)
      lists[name] = isBaseline ? table.readBaseline(reader) : table.read(reader);
    return lists as unknown as Lists<Types>;
  }
}
