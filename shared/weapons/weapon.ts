import {
  CONFIGURATIONS,
  type ConfigurationId,
  type EmitterId,
  IMPACT_SLOTS,
  type ImpactId,
  MOTION_SLOTS,
  type MotionId,
  PARTS,
  type PartId,
} from "../content/parts.ts";
import { SHOTS } from "../content/shots.ts";
import type { Muzzle } from "./muzzles.ts";

/** Never changed in place: an upgrade is a new weapon, so shots in flight keep the one that fired them. */
export interface Weapon {
  readonly configuration: ConfigurationId;
  readonly emitter: EmitterId;
  /** Oldest first. The straight motion that propels the shot isn't listed. */
  readonly motions: readonly MotionId[];
  readonly impacts: readonly ImpactId[];
}

export const STARTING_WEAPON: Weapon = { configuration: "single", emitter: "bolt", motions: [], impacts: [] };

export function partsOf({ configuration, emitter, motions, impacts }: Weapon): PartId[] {
  return [configuration, emitter, ...motions, ...impacts];
}

export function muzzlesOf(weapon: Weapon): readonly Muzzle[] {
  return CONFIGURATIONS[weapon.configuration].muzzles;
}

/** The no-duplicates rule: one of each kind, wherever it stands in the list, unless duplicates are asked for. */
export function admits(kinds: readonly string[], kind: string, allowDuplicates = false): boolean {
  return allowDuplicates || !kinds.includes(kind);
}

function kindOf(id: PartId): string {
  const part = PARTS[id];
  if (part.slot === "motion") return part.motion.kind;
  return part.slot === "impact" ? part.impact.kind : id;
}

function added<T>(list: readonly T[], item: T, slots: number): T[] {
  return [...list, item].slice(-slots);
}

/** The weapon with a part added, or the very same weapon when the part is refused. A full slot loses its oldest. */
export function withPart(weapon: Weapon, id: PartId): Weapon {
  const { slot, allowDuplicates } = PARTS[id];
  if (!admits(["straight", ...partsOf(weapon).map(kindOf)], kindOf(id), allowDuplicates)) return weapon;
  if (slot === "motion") return { ...weapon, motions: added(weapon.motions, id as MotionId, MOTION_SLOTS) };
  if (slot === "impact") return { ...weapon, impacts: added(weapon.impacts, id as ImpactId, IMPACT_SLOTS) };
  return { ...weapon, [slot]: id };
}

/** The starting weapon with each of these added in turn. */
export function weaponOf(parts: readonly PartId[]): Weapon {
  return parts.reduce(withPart, STARTING_WEAPON);
}

export interface PartPreview {
  /** The weapon won't take it. */
  refused: boolean;
  /** The part that would make way. */
  replaces: PartId | null;
  /** Why it would do nothing, or what it would put out of action, in words for the player. */
  caveat: string | null;
}

export function previewPart(weapon: Weapon, id: PartId): PartPreview {
  const next = withPart(weapon, id);
  const { slot } = PARTS[id];
  if (next === weapon) {
    const rival = partsOf(weapon).find((other) => kindOf(other) === kindOf(id)) ?? id;
    return { refused: true, replaces: null, caveat: `You already have ${PARTS[rival].name}.` };
  }
  const inSlot = (from: Weapon): PartId[] => partsOf(from).filter((other) => PARTS[other].slot === slot);
  const before = inSlot(weapon);
  const replaces = inSlot(next).length === before.length ? (before[0] ?? null) : null;
  let caveat: string | null = null;
  if (SHOTS[next.emitter].flight === "beam") {
    if (slot === "motion") caveat = "Does nothing on a beam.";
    if (slot === "emitter" && next.motions.length > 0) caveat = "Your motions do nothing on a beam.";
  }
  return { refused: false, replaces, caveat };
}
