import { PARTS, type PartId, type Weapon } from "../content/parts.ts";
import { muzzlesOf, withPart } from "../sim/weapons/weapon.ts";
import { weaponStats } from "../sim/weapons/weapon-stats.ts";

/** A rough worth: every part that works counts, and those that hit several at once count more against waves. */
function weaponValue(weapon: Weapon, crowds: boolean): number {
  const { parts } = weaponStats(weapon);
  const muzzles = muzzlesOf(weapon);
  const forward = muzzles.filter(({ angle }) => Math.cos(angle) > 0.8).length;
  const guided = parts.includes("homing") || weapon.emitter === "rocket";
  const worthOf = (id: PartId): number => (crowds && PARTS[id].slot === "impact" ? 1.6 : 1);
  return (
    parts.reduce((sum, id) => sum + worthOf(id), 0) +
    (muzzles.length > 1 ? 0.6 : 0) +
    (guided ? forward * 0.1 : 0) +
    (weapon.emitter === "bolt" ? 0 : 0.4) +
    // Turrets inherit it, and with it they seldom miss.
    (parts.includes("homing") ? 0.2 : 0)
  );
}

/** How much better a part would make a weapon. Nothing or less for one not worth having. */
export function partGain(weapon: Weapon, part: PartId, crowds: boolean): number {
  return weaponValue(withPart(weapon, part), crowds) - weaponValue(weapon, crowds);
}
