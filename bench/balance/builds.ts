import {
  IMPACT_SLOTS,
  MOTION_SLOTS,
  PART_IDS,
  PARTS,
  type Part,
  type PartId,
  type Weapon,
} from "../../shared/content/parts.ts";
import type { Random } from "../../shared/core/random.ts";
import { partsOf, weaponOf, withPart } from "../../shared/sim/weapons/weapon.ts";
import { weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";

export function partsIn(slot: Part["slot"]): PartId[] {
  return PART_IDS.filter((id) => PARTS[id].slot === slot);
}

/** Without the motions that its emitter ignores, and in one order. */
export function effectiveParts(weapon: Weapon): PartId[] {
  return [weapon.configuration, weapon.emitter, ...weaponStats(weapon).parts].sort(
    (a, b) => PART_IDS.indexOf(a) - PART_IDS.indexOf(b),
  );
}

export function nameOf(weapon: Weapon): string {
  return effectiveParts(weapon).join(" ");
}

export function randomFullBuild(random: Random): Weapon {
  let weapon = weaponOf([random.pick(partsIn("configuration")), random.pick(partsIn("emitter"))]);
  while (weapon.motions.length < MOTION_SLOTS) weapon = withPart(weapon, random.pick(partsIn("motion")));
  while (weapon.impacts.length < IMPACT_SLOTS) weapon = withPart(weapon, random.pick(partsIn("impact")));
  return weapon;
}

function distinct(weapons: readonly Weapon[]): Weapon[] {
  return [...new Map(weapons.map((weapon) => [nameOf(weapon), weapon])).values()];
}

/** Every weapon that can be built, full or not, counting once those that differ only in the order of their parts. */
export function allBuilds(): Weapon[] {
  const steps: Part["slot"][] = [
    "configuration",
    "emitter",
    ...Array(MOTION_SLOTS).fill("motion"),
    ...Array(IMPACT_SLOTS).fill("impact"),
  ];
  return steps.reduce(
    (builds, slot) =>
      distinct(builds.flatMap((weapon) => [weapon, ...partsIn(slot).map((id) => withPart(weapon, id))])),
    [weaponOf([])],
  );
}

/** The builds with the same emitter in which one part is swapped for another. */
export function neighboursOf(weapon: Weapon): Weapon[] {
  const parts = partsOf(weapon);
  const swapped = parts.flatMap((part, index) =>
    part === weapon.emitter ? [] : partsIn(PARTS[part].slot).map((other) => weaponOf(parts.with(index, other))),
  );
  return distinct(swapped).filter((other) => nameOf(other) !== nameOf(weapon));
}
