// How each kind of value is turned into something that can be compared and sent.
import { wrapAngle } from "../core/vector.ts";

/** A whole number, which is sent as its difference from the last, or text, which is sent whole. */
export type Cell = number | string;

export interface Column<V> {
  /** What a row holds before anything is known of it. */
  blank: Cell;
  pack(value: V): Cell;
  unpack(cell: Cell): V;
}

/** A number kept to the nearest `1 / steps`. */
export function quantized(steps: number): Column<number> {
  return { blank: 0, pack: (value) => Math.round(value * steps), unpack: (cell) => (cell as number) / steps };
}

export const INTEGER = quantized(1);

/** Rounded up, so that what is alive never shows as having none. */
export const HEALTH: Column<number> = { ...INTEGER, pack: (value) => Math.ceil(value - 1e-6) };

export function angle(stepsInATurn: number): Column<number> {
  const { pack, unpack } = quantized(stepsInATurn / (2 * Math.PI));
  return { blank: 0, pack: (value) => pack(wrapAngle(value)), unpack };
}

export const FLAG: Column<boolean> = { blank: 0, pack: (value) => (value ? 1 : 0), unpack: (cell) => cell === 1 };

export function oneOf<V>(choices: readonly V[]): Column<V> {
  return { blank: 0, pack: (value) => choices.indexOf(value), unpack: (cell) => choices[cell as number] as V };
}

export const TEXT: Column<string> = { blank: "", pack: (value) => value, unpack: (cell) => cell as string };

/** Packs each object once. That is only right for objects that are replaced, never changed in place. */
export function memoized<V extends object | null>(column: Column<V>): Column<V> {
  const cells = new WeakMap<object, Cell>();
  return {
    ...column,
    pack(value) {
      if (value === null) return column.blank;
      const cell = cells.get(value) ?? column.pack(value);
      cells.set(value, cell);
      return cell;
    },
  };
}

/** For what is irregular and seldom changes. */
export function json<V extends object | null>(): Column<V> {
  return memoized<V>({
    blank: "null",
    pack: (value) => JSON.stringify(value),
    unpack: (cell) => JSON.parse(cell as string) as V,
  });
}
