// The constants of the stored format, which docs/replays.md specifies. Files that were written must open for ever.

/** A file starts with these ASCII characters, and then one byte with its version. */
export const SIGNATURE = "EMBERDEEP REPLAY";

export const REPLAY_EXTENSION = ".emberdeep";

/** Raise it only for a change that an older reader would misread. A new section, table, column or kind is not one. */
export const VERSION = 1;

/** A section is four ASCII characters, its payload's length as a little-endian uint32, and the payload. */
export const SECTION_TAGS = { names: "NAME", header: "HEAD", chunk: "CHNK", end: "DONE" } as const;
export const SECTION_PREFIX_BYTES = 8;

const MEBIBYTE = 1024 * 1024;

export const REPLAY_LIMITS = {
  fileBytes: 64 * MEBIBYTE,
  /** Both before and after unpacking. */
  sectionBytes: 16 * MEBIBYTE,
  sections: 20_000,
  /** The numbers that one chunk decodes to: rows times columns, and the points of paths. */
  chunkCells: 4_000_000,
  kills: 20_000,
} as const;

/**
 * How a column is stored, and what it holds between two rows. `step` and `json` keep the earlier row's value.
 * `linear`, `angle` and `path` are interpolated.
 */
export type ColumnType = "step" | "linear" | "angle" | "json" | "path";

/** A ship's death. `by` is the ship that got the credit, or 0. */
export interface Kill {
  tick: number;
  ship: number;
  by: number;
}

export interface ReplayHeader {
  /** Ticks in a second. */
  tickRate: number;
  mode: string;
  map: unknown;
  /** Chunk `n` runs from `chunkTicks[n]` to `chunkTicks[n + 1]`. */
  chunkTicks: number[];
  kills: Kill[];
}

/** By ship id. This is the only place in a file that holds a player's name. */
export type ShipNames = Record<string, string>;

/** The predicted change of a `linear` column: its previous change, scaled to the ticks that have passed. */
export function extrapolate(previousChange: number, previousTicks: number, ticks: number): number {
  if (previousTicks === 0) return 0;
  return ticks === previousTicks ? previousChange : Math.round((previousChange * ticks) / previousTicks);
}
