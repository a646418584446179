import { lobbyMode } from "../../shared/modes/registry.ts";
import { type ReadMapResult, readMap } from "./read-map.ts";
import { MapError } from "./validation/map-error.ts";
import { plural, printable } from "./validation/message-format.ts";

export interface CheckResult {
  ok: boolean;
  /** The text to print, without a final newline. */
  output: string;
}

/** Implements `emberdeep map check`. */
export function checkMap(file: string, { json }: { json: boolean }): CheckResult {
  try {
    const read = readMap(file);
    return { ok: true, output: json ? JSON.stringify(jsonSummary(read)) : textSummary(read) };
  } catch (error) {
    if (!(error instanceof MapError)) throw error;
    const problem = `${printable(file)}: ${error.message}`;
    return { ok: false, output: json ? JSON.stringify({ error: problem }) : problem };
  }
}

function jsonSummary({ map, wallObjectCount, notes }: ReadMapResult): object {
  const { name, width, height, modes } = map;
  return { name, width, height, modes, walls: wallObjectCount, spawns: map.spawns.length, notes };
}

function textSummary({ map, wallObjectCount, notes }: ReadMapResult): string {
  const counts = [plural(map.spawns.length, "spawn")];
  const features = map.modes.map((id) => lobbyMode(id).mapFeatures);
  if (features.some(({ items }) => items)) {
    counts.push(plural(map.pads.length, "pad"), plural(map.roosts.length, "roost"));
    counts.push(plural(map.sentries.length, "sentry", "sentries"));
  }
  if (features.some(({ core }) => core)) counts.push(`${plural(map.paths.length, "path")} to the core`);
  return [
    `${map.name} is ready to play: ${map.modes.join(" and ")}, ${map.width} × ${map.height} px, ${map.palette} palette.`,
    `${plural(wallObjectCount, "wall")} in ${plural(map.walls.length, "convex piece")}, ${counts.join(", ")}.`,
    ...notes.map((note) => `Note: ${note}`),
  ].join("\n");
}
