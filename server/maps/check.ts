import { writeFileSync } from "node:fs";
import { lobbyMode } from "../../shared/modes/registry.ts";
import { ConfigError } from "../core/config-error.ts";
import { mapPicture } from "./picture.ts";
import { inspectMap, type ReadMapResult } from "./read-map.ts";
import { plural, printable } from "./validation/message-format.ts";

export interface CheckResult {
  ok: boolean;
  /** The text to print, without a final newline. */
  output: string;
}

/** Implements `emberdeep map check`. `picture` is the path of an SVG file to write. */
export function checkMap(
  file: string,
  { json, picture }: { json: boolean; picture?: string | undefined },
): CheckResult {
  const inspection = inspectMap(file);
  if (picture !== undefined) writePicture(picture, mapPicture(inspection));
  const { result, errors } = inspection;
  if (result) return { ok: true, output: json ? JSON.stringify(jsonSummary(result)) : textSummary(result) };
  const lines = errors.map(({ message }) => `${printable(file)}: ${message}`);
  return { ok: false, output: json ? JSON.stringify({ error: lines[0] }) : lines.join("\n") };
}

function writePicture(path: string, svg: string): void {
  try {
    writeFileSync(path, svg);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new ConfigError(
      `The picture can't be written to ${printable(path)} (${code}). Check its folder and permissions.`,
    );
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
  if (features.some(({ cores }) => cores > 0))
    counts.push(`${plural(map.paths.length, "path")} ${map.teamCores ? "between the cores" : "to the core"}`);
  return [
    `${map.name} is ready to play: ${map.modes.join(" and ")}, ${map.width} × ${map.height} px, ${map.palette} palette.`,
    `${plural(wallObjectCount, "wall")} in ${plural(map.walls.length, "convex piece")}, ${counts.join(", ")}.`,
    ...notes.map((note) => `Note: ${note}`),
  ].join("\n");
}
