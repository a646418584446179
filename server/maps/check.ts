import { lobbyMode } from "../../shared/modes/registry.ts";
import { MapError, plural, printable } from "./map-error.ts";
import { type ReadMap, readMap } from "./read-map.ts";

export interface Verdict {
  ok: boolean;
  /** What to print, with no line end after it. */
  output: string;
}

/** The work of `emberdeep map check`. */
export function checkMap(file: string, { json }: { json: boolean }): Verdict {
  try {
    const read = readMap(file);
    return { ok: true, output: json ? JSON.stringify(factsOf(read)) : summaryOf(read) };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    const problem = `${printable(file)}: ${error.message}`;
    return { ok: false, output: json ? JSON.stringify({ error: problem }) : problem };
  }
}

function factsOf({ map, drawnWalls, notes }: ReadMap): object {
  const { name, width, height, modes } = map;
  return { name, width, height, modes, walls: drawnWalls, spawns: map.spawns.length, notes };
}

function summaryOf({ map, drawnWalls, notes }: ReadMap): string {
  const counts = [plural(map.spawns.length, "spawn")];
  const features = map.modes.map((id) => lobbyMode(id).mapFeatures);
  if (features.some(({ items }) => items)) {
    counts.push(plural(map.pads.length, "pad"), plural(map.roosts.length, "roost"));
    counts.push(plural(map.sentries.length, "sentry", "sentries"));
  }
  if (features.some(({ core }) => core)) counts.push(`${plural(map.paths.length, "path")} to the core`);
  return [
    `${map.name} is ready to play: ${map.modes.join(" and ")}, ${map.width} × ${map.height} px, ${map.palette} palette.`,
    `${plural(drawnWalls, "wall")} in ${plural(map.walls.length, "convex piece")}, ${counts.join(", ")}.`,
    ...notes.map((note) => `Note: ${note}`),
  ].join("\n");
}
