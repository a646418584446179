import { MOTION_SLOTS, PARTS, type PartId, type Weapon } from "../../../shared/content/parts.ts";
import { partsOf, weaponOf, withPart } from "../../../shared/sim/weapons/weapon.ts";

export function countOf(weapon: Weapon, part: PartId): number {
  return partsOf(weapon).filter((each) => each === part).length;
}

function without(weapon: Weapon, part: PartId): Weapon {
  return weaponOf(partsOf(weapon).filter((each) => each !== part));
}

/** Adds the part to the weapon, or removes it if the weapon has it and cannot stack another. */
export function togglePart(weapon: Weapon, part: PartId): Weapon {
  const { slot, allowDuplicates } = PARTS[part];
  if (slot === "configuration" || slot === "emitter") return withPart(weapon, part);
  const stacks = allowDuplicates && slot === "motion" && weapon.motions.length < MOTION_SLOTS;
  if (countOf(weapon, part) > 0 && !stacks) return without(weapon, part);
  // A match refuses a second kind of explosion. In the Workshop it replaces the first.
  const bases = [weapon, ...partsOf(weapon).map((other) => without(weapon, other))];
  return withPart(bases.find((base) => withPart(base, part) !== base) ?? weapon, part);
}
