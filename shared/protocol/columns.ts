// Field codecs: each packs a value into a cell that can be compared and delta-encoded.
import { wrapAngle } from "../core/vector.ts";
import type { Code } from "./bits.ts";

/** An integer, which is sent as a delta from its previous value, or a string, which is sent in full. */
export type Cell = number | string;

export interface Column<V> {
  /** The baseline for the first delta. */
  initial: Cell;
  pack(value: V): Cell;
  unpack(cell: Cell): V;
  /** The prefix code of its deltas. It affects only their size. */
  code?: Code;
  /** It is in every delta of its row. Any other column is named when it changes, and costs nothing otherwise. */
  frequent?: boolean;
  /** It is expected to change by as much as it did last time, and only the difference from that is sent. */
  linear?: boolean;
}

export function coded<V>(column: Column<V>, ...code: Code): Column<V> {
  return { ...column, code };
}

export function frequent<V>(column: Column<V>, ...code: Code): Column<V> {
  return { ...column, code, frequent: true };
}

export function linear<V>(column: Column<V>, ...code: Code): Column<V> {
  return { ...column, code, frequent: true, linear: true };
}

/** A number rounded to the nearest `1 / steps`, as a 32-bit integer. */
export function quantized(steps: number): Column<number> {
  return { initial: 0, pack: (value) => Math.round(value * steps) | 0, unpack: (cell) => (cell as number) / steps };
}

export const INTEGER = quantized(1);

/** Rounded up, so that a living entity never shows 0 health. */
export const HEALTH: Column<number> = { ...INTEGER, pack: (value) => Math.ceil(value - 1e-6) | 0 };

export function angle(stepsInATurn: number): Column<number> {
  const { pack, unpack } = quantized(stepsInATurn / (2 * Math.PI));
  return { initial: 0, pack: (value) => pack(wrapAngle(value)), unpack };
}

export const FLAG: Column<boolean> = { initial: 0, pack: (value) => (value ? 1 : 0), unpack: (cell) => cell === 1 };

export function oneOf<V>(choices: readonly V[]): Column<V> {
  return { initial: 0, pack: (value) => choices.indexOf(value), unpack: (cell) => choices[cell as number] as V };
}

export const TEXT: Column<string> = { initial: "", pack: (value) => value, unpack: (cell) => cell as string };

/** Caches the packed form by object identity. Use it only for immutable objects. */
export function memoized<V extends object | null>(column: Column<V>): Column<V> {
  const cells = new WeakMap<object, Cell>();
  return {
    ...column,
    pack(value) {
      if (value === null) return column.initial;
      if (!cells.has(value)) cells.set(value, column.pack(value));
      return cells.get(value) as Cell;
    },
  };
}

/** For values with no fixed shape that seldom change. */
export function json<V extends object | null>(): Column<V> {
  return memoized<V>({
    initial: "null",
    pack: (value) => JSON.stringify(value),
    unpack: (cell) => JSON.parse(cell as string) as V,
  });
}
