import type { VNode } from "preact";
import { PARTS, type PartId, type Weapon } from "../../../shared/content/parts.ts";
import { partsOf } from "../../../shared/sim/weapons/weapon.ts";
import { PART_ICONS } from "../../art/part-icons.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import { partBlurb, partName } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";

export function PartIcon({ part }: { part: PartId }): VNode {
  return (
    <svg class="part-icon" viewBox="0 0 24 24" aria-hidden="true">
      <path
        d={PART_ICONS[part]}
        fill="none"
        stroke={SLOT_COLOURS[PARTS[part].slot]}
        stroke-width="2"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}

export function PartChip({ part }: { part: PartId }): VNode {
  return (
    <span class="chip" title={t("common.described", { name: partName(part), description: partBlurb(part) })}>
      <PartIcon part={part} />
      <span>{partName(part)}</span>
    </span>
  );
}

export function PartChips({ parts }: { parts: readonly PartId[] }): VNode {
  return (
    <span class="chips">
      {parts.map((part, index) => (
        <PartChip key={`${index} ${part}`} part={part} />
      ))}
    </span>
  );
}

export function WeaponChips({ weapon }: { weapon: Weapon }): VNode {
  return <PartChips parts={partsOf(weapon)} />;
}
