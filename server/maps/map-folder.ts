import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { type ReadMapResult, readMap } from "./read-map.ts";
import { readFromDisk } from "./tiled/file-source.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { NotAMapError } from "./validation/map-error.ts";
import { plural, printable } from "./validation/message-format.ts";

/** The `stampOf` each file that a map was read from, by path: its own, its templates' and its tilesets'. */
export type Stamps = Map<string, string>;

/** One reading of a file in a folder of maps. It is plain data, so a worker can post it. */
export interface MapFile {
  path: string;
  stamps: Stamps;
  result: ReadMapResult | null;
  /** Why there is no result, or else a summary of its notes. A tileset has neither a result nor a problem. */
  problem: string | null;
}

const MAP_FILE = /^[^.].*\.(tmj|json|tmx)$/i;

/** `paths` is in the order of the files' names, and null if the folder can't be read. */
export function listMapFiles(folder: string): { paths: string[] | null; problem: string | null } {
  try {
    const names = readdirSync(folder).filter((name) => MAP_FILE.test(name));
    const { maps: limit } = MAP_LIMITS;
    return {
      paths: names
        .sort()
        .slice(0, limit)
        .map((name) => join(folder, name)),
      problem:
        names.length > limit
          ? `Only the first ${limit} of its ${names.length} maps are read. Move the rest away.`
          : null,
    };
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    return { paths: null, problem: `This can't be read as a folder of maps (${code}). Check its path.` };
  }
}

/** A text that changes whenever the file does. */
export function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return [ino, size, mtimeMs, ctimeMs].join();
  } catch {
    return "missing";
  }
}

export function readMapFile(path: string): MapFile {
  const stamps: Stamps = new Map();
  try {
    const result = readMap(path, (file) => {
      if (!stamps.has(file)) stamps.set(file, stampOf(file));
      return readFromDisk(file);
    });
    const { notes } = result;
    const summary = `Loaded, with ${plural(notes.length, "note")} from "emberdeep map check". ${notes[0]}`;
    return { path, stamps, result, problem: notes.length > 0 ? summary : null };
  } catch (error) {
    const problem = error instanceof NotAMapError ? null : printable((error as Error).message);
    return { path, stamps, result: null, problem };
  }
}
