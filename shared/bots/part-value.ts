import { BOT_WEAPON_VALUES as VALUES } from "../content/bots.ts";
import { PARTS, type PartId, type Weapon } from "../content/parts.ts";
import { muzzlesOf, withPart } from "../sim/weapons/weapon.ts";
import { weaponStats } from "../sim/weapons/weapon-stats.ts";

/** A heuristic: every part that has an effect adds value. */
function weaponValue(weapon: Weapon, prefersAreaDamage: boolean): number {
  const { parts } = weaponStats(weapon);
  const muzzles = muzzlesOf(weapon);
  const forward = muzzles.filter(({ angle }) => Math.cos(angle) > 0.8).length;
  const guided = parts.includes("homing") || weapon.emitter === "rocket";
  const partValue = (id: PartId): number =>
    prefersAreaDamage && PARTS[id].slot === "impact" ? VALUES.areaImpact : VALUES.part;
  return (
    parts.reduce((sum, id) => sum + partValue(id), 0) +
    (muzzles.length > 1 ? VALUES.severalMuzzles : 0) +
    (guided ? forward * VALUES.guidedMuzzle : 0) +
    (weapon.emitter === "bolt" ? 0 : VALUES.emitter) +
    (parts.includes("homing") ? VALUES.homing : 0)
  );
}

/** How much a part would add to a weapon's value. Zero or negative if the part is not worth taking. */
export function partGain(weapon: Weapon, part: PartId, prefersAreaDamage: boolean): number {
  return weaponValue(withPart(weapon, part), prefersAreaDamage) - weaponValue(weapon, prefersAreaDamage);
}
