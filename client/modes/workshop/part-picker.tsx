import type { VNode } from "preact";
import { useState } from "preact/hooks";
import {
  IMPACT_SLOTS,
  MOTION_SLOTS,
  PART_IDS,
  PARTS,
  type Part,
  type PartId,
  type Weapon,
} from "../../../shared/content/parts.ts";
import { previewPart } from "../../../shared/sim/weapons/part-preview.ts";
import { partsOf } from "../../../shared/sim/weapons/weapon.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import { partBlurb, partName } from "../../i18n/content-text.ts";
import { rich, t } from "../../i18n/t.ts";
import { PartIcon } from "../../ui/components/part-chip.tsx";
import { bold } from "../../ui/components/tags.tsx";
import { countOf, togglePart } from "./toggle-part.ts";

const SLOT_GROUPS: { slot: Part["slot"]; capacity?: number }[] = [
  { slot: "configuration" },
  { slot: "emitter" },
  { slot: "motion", capacity: MOTION_SLOTS },
  { slot: "impact", capacity: IMPACT_SLOTS },
];

/** Every weapon has the straight motion already. */
const SELECTABLE_PARTS = PART_IDS.filter((part) => part !== "straight");

/** The part's limitation on this weapon, whether or not it is equipped. */
function caveatOf(weapon: Weapon, part: PartId): string | null {
  const bare = PARTS[part].slot === "motion" ? { ...weapon, motions: [] } : { ...weapon, emitter: "bolt" as const };
  const { refused, caveat } = previewPart(bare, part);
  return refused || !caveat ? null : t(`caveat.${caveat}`);
}

export function PartPicker({ weapon, onChange }: { weapon: Weapon; onChange(weapon: Weapon): void }): VNode {
  const [shown, setShown] = useState<PartId | null>(null);
  return (
    <>
      {SLOT_GROUPS.map(({ slot, capacity }) => (
        <fieldset key={slot} class="labelled" style={{ "--slot-colour": SLOT_COLOURS[slot] }}>
          <legend class="eyebrow">
            {t(`workshop.slot.${slot}`, {
              count: partsOf(weapon).filter((part) => PARTS[part].slot === slot).length,
              capacity: capacity ?? 1,
            })}
          </legend>
          <div class="button-grid" data-wide={capacity !== undefined}>
            {SELECTABLE_PARTS.filter((part) => PARTS[part].slot === slot).map((part) => {
              const count = countOf(weapon, part);
              return (
                <button
                  key={part}
                  type="button"
                  class="button"
                  aria-pressed={count > 0}
                  aria-description={`${partBlurb(part)} ${caveatOf(weapon, part) ?? ""}`}
                  data-no-effect={slot === "motion" && caveatOf(weapon, part) !== null}
                  onPointerEnter={() => setShown(part)}
                  onFocus={() => setShown(part)}
                  onClick={() => onChange(togglePart(weapon, part))}
                >
                  <PartIcon part={part} />
                  {count > 1 ? t("common.times", { name: partName(part), count }) : partName(part)}
                </button>
              );
            })}
          </div>
        </fieldset>
      ))}
      <p class="hint description">
        {shown ? (
          <>
            {rich("workshop.part", {
              name: partName(shown),
              description: partBlurb(shown),
              b: bold,
            })}{" "}
            <span class="warning">{caveatOf(weapon, shown)}</span>
          </>
        ) : (
          t("workshop.parts-hint")
        )}
      </p>
    </>
  );
}
