import { PALETTES, type PaletteName } from "../../shared/maps/arena-map.ts";
import type { LobbyMode } from "../../shared/match/mode-definition.ts";
import { LOBBY_MODES, MODE_IDS } from "../../shared/modes/registry.ts";
import { MAP_FORMAT, MAP_LIMITS } from "./validation/limits.ts";
import { MapError } from "./validation/map-error.ts";
import { plural, printable, quote } from "./validation/message-format.ts";
import { didYouMean, nearMiss } from "./validation/near-miss.ts";
import type { Problems } from "./validation/problems.ts";

type Properties = ReadonlyMap<string, string>;

const KNOWN_PROPERTIES = ["format", "name", "palette", "modes", "scale"];

export function checkFormat(properties: Properties): void {
  const format = properties.get("format");
  if (format === undefined || Number(format) === MAP_FORMAT) return;
  const fix = Number(format) > MAP_FORMAT ? "Update Emberdeep" : `Set it to ${MAP_FORMAT}`;
  throw new MapError(`The map's "format" property is ${quote(format)}, and this version reads ${MAP_FORMAT}. ${fix}.`);
}

export function nameOf(properties: Properties, id: string): string {
  const name = printable(properties.get("name") ?? "").normalize();
  if (name === "") return [...id].slice(0, MAP_LIMITS.nameLength).join("");
  if ([...name].length <= MAP_LIMITS.nameLength) return name;
  throw new MapError(`The map's "name" property is over the limit of ${MAP_LIMITS.nameLength} characters. Shorten it.`);
}

export function scaleOf(properties: Properties): number {
  const text = properties.get("scale") || "1";
  const { min, max } = MAP_LIMITS.scale;
  if (Number(text) >= min && Number(text) <= max) return Number(text);
  throw new MapError(`The map's "scale" property is ${quote(text)}. Make it a number from ${min} to ${max}.`);
}

export function paletteOf(properties: Properties): PaletteName {
  return oneOf(PALETTES, properties.get("palette") || PALETTES[0], "palette");
}

export function modesOf(properties: Properties, cores: number): LobbyMode[] {
  const requested = (properties.get("modes")?.match(/[^\s,]+/g) ?? []).map((word) => oneOf(MODE_IDS, word, "modes"));
  const isSupported = (mode: LobbyMode): boolean => [0, cores].includes(mode.mapFeatures.cores);
  if (requested.length === 0) return LOBBY_MODES.filter(isSupported);
  const modes = LOBBY_MODES.filter(({ id }) => requested.includes(id));
  const unsupported = modes.find((mode) => !isSupported(mode));
  if (!unsupported) return modes;
  const fix =
    cores === 0
      ? 'Add the layers "core" and "paths" that it needs.'
      : `It needs ${plural(unsupported.mapFeatures.cores, "core")}, and the map has ${cores}.`;
  throw new MapError(`The map's "modes" property asks for ${unsupported.name}. ${fix}`);
}

/** An unknown property gets a note and not an error: it may be misspelt, but it may also belong to another tool. */
export function noteUnknownProperties(properties: Properties, problems: Problems): void {
  for (const name of properties.keys()) {
    if (!KNOWN_PROPERTIES.includes(name))
      problems.note(
        `Left out the map's property ${quote(name)}: the game reads ${KNOWN_PROPERTIES.join(", ")}.${didYouMean(nearMiss(name, KNOWN_PROPERTIES))}`,
      );
  }
}

function oneOf<Word extends string>(words: readonly Word[], value: string, property: string): Word {
  const found = words.find((word) => word === value.toLowerCase());
  if (found) return found;
  throw new MapError(`The map's "${property}" property has ${quote(value)}. Choose from ${words.join(", ")}.`);
}
