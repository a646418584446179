import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { prepareMap } from "./prepare-map.ts";
import { readMap } from "./read-map.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError, NotAMapError } from "./validation/map-error.ts";
import { plural, printable, quote } from "./validation/message-format.ts";

export interface MapLibrary {
  /** The shipped maps, then the host's, each in the order of their files' names. A mode's first map is its default. */
  maps: ArenaMap[];
  /** One line for each file that was skipped, and for each map that was read with notes. */
  problems: string[];
}

/** Two folders up, both from here and from the bundle in dist/server/. */
const SHIPPED_MAPS_DIR = fileURLToPath(new URL("../../maps", import.meta.url));
const MAP_FILE = /^[^.].*\.(tmj|json|tmx)$/i;

/** Reports a bad map or folder in `problems` and does not throw, so that the other maps still load. */
export function loadMaps(extraDir?: string): MapLibrary {
  const library: MapLibrary = { maps: [], problems: [] };
  addFolder(library, SHIPPED_MAPS_DIR);
  if (extraDir !== undefined) addFolder(library, extraDir);
  return library;
}

function addFolder(library: MapLibrary, folder: string): void {
  const report = (path: string, problem: string): void => void library.problems.push(`${printable(path)}: ${problem}`);
  let names: string[] = [];
  try {
    names = readdirSync(folder).filter((name) => MAP_FILE.test(name));
  } catch (error) {
    report(
      folder,
      `This can't be read as a folder of maps (${(error as NodeJS.ErrnoException).code}). Check its path.`,
    );
  }
  if (names.length > MAP_LIMITS.maps) {
    report(folder, `Only the first ${MAP_LIMITS.maps} of its ${names.length} maps are read. Move the rest away.`);
  }
  for (const name of names.sort().slice(0, MAP_LIMITS.maps)) {
    const file = join(folder, name);
    try {
      const { map, notes, precomputed } = readMap(file);
      if (library.maps.some((other) => other.id.toLowerCase() === map.id.toLowerCase())) {
        throw new MapError(`Another map's file is already called ${quote(map.id)}. Rename this one.`);
      }
      prepareMap(map, precomputed);
      library.maps.push(map);
      if (notes.length > 0)
        report(file, `Loaded, with ${plural(notes.length, "note")} from "emberdeep map check". ${notes[0]}`);
    } catch (error) {
      if (!(error instanceof NotAMapError)) report(file, printable((error as Error).message));
    }
  }
}
