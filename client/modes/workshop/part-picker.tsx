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
import { PartIcon } from "../../ui/components/part-chip.tsx";
import { countOf, togglePart } from "./toggle-part.ts";

const SLOT_GROUPS: { slot: Part["slot"]; title: string; capacity?: number }[] = [
  { slot: "configuration", title: "Configuration" },
  { slot: "emitter", title: "Emitter" },
  { slot: "motion", title: "Motions", capacity: MOTION_SLOTS },
  { slot: "impact", title: "Impact events", capacity: IMPACT_SLOTS },
];

/** Every weapon has the straight motion already. */
const SELECTABLE_PARTS = PART_IDS.filter((part) => part !== "straight");

/** The part's limitation on this weapon, whether or not it is equipped. */
function caveatOf(weapon: Weapon, part: PartId): string | null {
  const bare = PARTS[part].slot === "motion" ? { ...weapon, motions: [] } : { ...weapon, emitter: "bolt" as const };
  const { refused, caveat } = previewPart(bare, part);
  return refused ? null : caveat;
}

export function PartPicker({ weapon, onChange }: { weapon: Weapon; onChange(weapon: Weapon): void }): VNode {
  const [shown, setShown] = useState<PartId | null>(null);
  return (
    <>
      {SLOT_GROUPS.map(({ slot, title, capacity }) => (
        <fieldset key={slot} class="labelled" style={{ "--slot-colour": SLOT_COLOURS[slot] }}>
          <legend class="eyebrow">
            {title}
            {capacity && ` ${partsOf(weapon).filter((part) => PARTS[part].slot === slot).length} of ${capacity}`}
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
                  aria-description={`${PARTS[part].blurb} ${caveatOf(weapon, part) ?? ""}`}
                  data-no-effect={slot === "motion" && caveatOf(weapon, part) !== null}
                  onPointerEnter={() => setShown(part)}
                  onFocus={() => setShown(part)}
                  onClick={() => onChange(togglePart(weapon, part))}
                >
                  <PartIcon part={part} />
                  {PARTS[part].name}
                  {count > 1 && ` ×${count}`}
                </button>
              );
            })}
          </div>
        </fieldset>
      ))}
      <p class="hint description">
        {shown ? (
          <>
            <b>{PARTS[shown].name}.</b> {PARTS[shown].blurb} <span class="warning">{caveatOf(weapon, shown)}</span>
          </>
        ) : (
          "Press a part to fit it, and again to take it off. Your turrets fire your motions and impact events too."
        )}
      </p>
    </>
  );
}
