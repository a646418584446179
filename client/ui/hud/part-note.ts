import type { PartId, Weapon } from "../../../shared/content/parts.ts";
import { previewPart } from "../../../shared/sim/weapons/part-preview.ts";
import { partsOf, withPart } from "../../../shared/sim/weapons/weapon.ts";
import { partName } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";

/** The part whose addition turns `before` into `after`, if there is one. */
export function addedPart(before: Weapon, after: Weapon): PartId | undefined {
  const outcome = partsOf(after).join();
  if (partsOf(before).join() === outcome) return undefined;
  return partsOf(after).find((part) => partsOf(withPart(before, part)).join() === outcome);
}

/** Says which part a new one would replace, and any limitation that it has on this weapon. */
export function partNote(weapon: Weapon, part: PartId): string {
  const { replaces, caveat } = previewPart(weapon, part);
  return [replaces && t("offer.replaces", { part: partName(replaces) }), caveat && t(`caveat.${caveat}`)]
    .filter(Boolean)
    .join(" ");
}
