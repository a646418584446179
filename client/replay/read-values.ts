// A file may hold any value, and a later release's may hold kinds that this one lacks. These give drawable values.
import { PART_IDS, PARTS, type PartId, STARTING_WEAPON, type Weapon } from "../../shared/content/parts.ts";
import type { Side } from "../../shared/content/sides.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import type { Sample } from "../../shared/replay/table.ts";
import { RECORDED_MAP_LIMITS } from "./read-map.ts";

const MAX_PARTS = 16;
const MAX_RADIUS = 2000;
const MAX_SIDE_NUMBER = 1000;
const OFF_MAP_MARGIN = 1000;

export function oneOf<T, Fallback = T>(known: readonly T[], value: unknown, fallback: Fallback): T | Fallback {
  return known.includes(value as T) ? (value as T) : fallback;
}

export function coordinate(value: number): number {
  return clamp(value, -OFF_MAP_MARGIN, RECORDED_MAP_LIMITS.maxSide + OFF_MAP_MARGIN);
}

export function positionOf(sample: Sample): Vec {
  return { x: coordinate(sample.number("x")), y: coordinate(sample.number("y")) };
}

export function radiusOf(sample: Sample, column: string): number {
  return clamp(sample.number(column), 0, MAX_RADIUS);
}

export function sideOf(sample: Sample): Side {
  return clamp(Math.round(sample.number("side")), 0, MAX_SIDE_NUMBER);
}

const NO_PARTS: readonly PartId[] = [];
/** The renderer caches by the identity of a list of parts, so one recorded list always gives one list. */
const partLists = new WeakMap<object, readonly PartId[]>();

export function partList(recorded: unknown): readonly PartId[] {
  if (!Array.isArray(recorded)) return NO_PARTS;
  const parts = partLists.get(recorded) ?? recorded.slice(0, MAX_PARTS).filter((id) => PART_IDS.includes(id));
  partLists.set(recorded, parts);
  return parts;
}

/** The weapon as it was, even if today's rules would not allow it. */
export function weaponFrom(recorded: unknown): Weapon {
  const { configuration, emitter, motions, impacts } = (recorded ?? {}) as Record<string, unknown>;
  const inSlot = (slot: string, ids: unknown): PartId[] => partList(ids).filter((id) => PARTS[id].slot === slot);
  return {
    configuration: inSlot("configuration", [configuration])[0] ?? STARTING_WEAPON.configuration,
    emitter: inSlot("emitter", [emitter])[0] ?? STARTING_WEAPON.emitter,
    motions: inSlot("motion", motions),
    impacts: inSlot("impact", impacts),
  } as Weapon;
}
