import type { TableWriter } from "../../shared/replay/table-writer.ts";

/** Writes the rows of one table of things that last. A thing exists from its first row until its last. */
export interface Tracks {
  /** Call after each tick. */
  update(tick: number): void;
  /** Writes a row for everything that exists, as the start and the end of a chunk need. */
  writeAll(tick: number): void;
}

interface EntityTable<T> {
  /** The ticks between one entity's rows. */
  interval: number;
  list(): readonly T[];
  write(table: TableWriter, tick: number, entity: T): void;
}

/** Writes a row when an entity appears, at a fixed interval, and when it goes. */
export class EntityTracks<T> implements Tracks {
  readonly #table: TableWriter;
  readonly #source: EntityTable<T>;
  #known: readonly T[] = [];

  constructor(table: TableWriter, source: EntityTable<T>) {
    this.#table = table;
    this.#source = source;
  }

  update(tick: number): void {
    const list = this.#source.list();
    const known = this.#known;
    let kept = known.length;
    // The world appends to its lists, so any change shows in the length or in the last entity.
    if (list.length !== kept || (kept > 0 && list[kept - 1] !== known[kept - 1])) {
      kept = 0;
      for (const entity of known) {
        if (entity === list[kept]) kept++;
        else this.#source.write(this.#table, tick, entity);
      }
      this.#known = list.slice();
    }
    const due = tick % this.#source.interval === 0;
    for (let index = due ? 0 : kept; index < list.length; index++)
      this.#source.write(this.#table, tick, list[index] as T);
  }

  writeAll(tick: number): void {
    for (const entity of this.#known) this.#source.write(this.#table, tick, entity);
  }
}
