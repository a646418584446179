import {
  CONFIGURATIONS,
  IMPACT_SLOTS,
  type ImpactId,
  MOTION_SLOTS,
  type MotionId,
  type Muzzle,
  PARTS,
  type PartId,
  STARTING_WEAPON,
  type Weapon,
} from "../../content/parts.ts";

export function partsOf({ configuration, emitter, motions, impacts }: Weapon): PartId[] {
  return [configuration, emitter, ...motions, ...impacts];
}

export function muzzlesOf(weapon: Weapon): readonly Muzzle[] {
  return CONFIGURATIONS[weapon.configuration].muzzles;
}

/** A weapon takes one part of each kind, unless the part allows duplicates. */
export function canAddKind(kinds: readonly string[], kind: string, allowDuplicates = false): boolean {
  return allowDuplicates || !kinds.includes(kind);
}

export function kindOf(id: PartId): string {
  const part = PARTS[id];
  if (part.slot === "motion") return part.motion.kind;
  return part.slot === "impact" ? part.impact.kind : id;
}

function added<T>(list: readonly T[], item: T, slots: number): T[] {
  return [...list, item].slice(-slots);
}

/**
 * The weapon with a part added, or the same object if the part is refused. In a full slot, the oldest part is replaced.
 */
export function withPart(weapon: Weapon, id: PartId): Weapon {
  const { slot, allowDuplicates } = PARTS[id];
  if (!canAddKind(["straight", ...partsOf(weapon).map(kindOf)], kindOf(id), allowDuplicates)) return weapon;
  if (slot === "motion") return { ...weapon, motions: added(weapon.motions, id as MotionId, MOTION_SLOTS) };
  if (slot === "impact") return { ...weapon, impacts: added(weapon.impacts, id as ImpactId, IMPACT_SLOTS) };
  return { ...weapon, [slot]: id };
}

/** The starting weapon with each of these added in turn. */
export function weaponOf(parts: readonly PartId[]): Weapon {
  return parts.reduce(withPart, STARTING_WEAPON);
}
