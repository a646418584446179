import { fileURLToPath } from "node:url";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { LOBBY_MODES } from "../../shared/modes/registry.ts";
import { listMapFiles, type MapFile, readMapFile } from "./map-folder.ts";
import { prepareMap } from "./prepare-map.ts";
import type { ReadMapResult } from "./read-map.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { printable, quote } from "./validation/message-format.ts";

export interface MapList {
  /**
   * The shipped maps, then the host's, each in the order of their files' names. A host's map with a shipped map's id
   * takes its place. A mode's first map is its default.
   */
  maps: ArenaMap[];
  /** One line for each file that was skipped, renamed, or read with notes. */
  problems: string[];
}

export interface MapLibrary extends MapList {
  shipped: MapFile[];
  hosted: MapFile[];
}

/** Two folders up, both from here and from the bundle in dist/server/. */
const SHIPPED_MAPS_DIR = fileURLToPath(new URL("../../maps", import.meta.url));

/** Reports a bad map or folder in `problems` and does not throw, so that the other maps still load. */
export function loadMaps(extraDir?: string): MapLibrary {
  const problems: string[] = [];
  const readFolder = (folder: string): MapFile[] => {
    const { paths, problem } = listMapFiles(folder);
    const files = (paths ?? []).map(readMapFile);
    for (const each of [{ path: folder, problem }, ...files]) {
      if (each.problem) problems.push(problemLine(each.path, each.problem));
    }
    return files;
  };
  const shipped = readFolder(SHIPPED_MAPS_DIR);
  const hosted = extraDir === undefined ? [] : readFolder(extraDir);
  const list = combineMaps(shipped, hosted);
  return { shipped, hosted, maps: list.maps, problems: [...problems, ...list.problems] };
}

export function problemLine(path: string, problem: string): string {
  return `${printable(path)}: ${problem}`;
}

/** Settles clashes of ids and names, and reports only those. Every map that it returns is prepared for play. */
export function combineMaps(shipped: readonly MapFile[], hosted: readonly MapFile[]): MapList {
  const problems: string[] = [];
  const byId = new Map<string, { file: MapFile; result: ReadMapResult }>();
  for (const file of [...shipped, ...hosted]) {
    const { result } = file;
    if (!result) continue;
    const { id } = result.map;
    const rival = byId.get(id.toLowerCase())?.file;
    if (rival && !shipped.includes(rival)) {
      problems.push(problemLine(file.path, `Another map's file is already called ${quote(id)}. Rename this one.`));
      continue;
    }
    if (rival)
      problems.push(problemLine(file.path, `It replaces the shipped map ${quote(id)}. Rename the file to have both.`));
    byId.set(id.toLowerCase(), { file, result });
  }
  const names = new Set<string>();
  const maps = [...byId.values()].map(({ file, result }) => {
    const name = unusedName(result.map, names);
    names.add(name.toLowerCase());
    if (name !== result.map.name) {
      problems.push(
        problemLine(
          file.path,
          `Another map has its name, so lobbies show it as ${quote(name)}. Change its "name" property.`,
        ),
      );
    }
    return preparedAs(result, name);
  });
  for (const { id, name } of LOBBY_MODES) {
    if (!maps.some(({ modes }) => modes.includes(id)))
      problems.push(`No map is left for ${name}, so nobody can play it.`);
  }
  return { maps, problems };
}

/** The map's name, with its id or else a number added if the name is taken. */
function unusedName({ name, id }: ArenaMap, taken: ReadonlySet<string>): string {
  const withSuffix = (suffix: string): string =>
    `${[...name].slice(0, MAP_LIMITS.nameLength - suffix.length - 3).join("")} (${suffix})`;
  let candidate = name;
  if (taken.has(candidate.toLowerCase()) && id.length <= MAP_LIMITS.nameLength / 2) candidate = withSuffix(id);
  for (let number = 2; taken.has(candidate.toLowerCase()); number++) candidate = withSuffix(String(number));
  return candidate;
}

const prepared = new WeakMap<ReadMapResult, ArenaMap>();

function preparedAs(result: ReadMapResult, name: string): ArenaMap {
  const known = prepared.get(result);
  if (known?.name === name) return known;
  const map = { ...result.map, name };
  prepareMap(map, result.precomputed);
  prepared.set(result, map);
  return map;
}
