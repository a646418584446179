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
import { PartIcon } from "../../ui/kit/part-chip.tsx";
import { countOf, toggled } from "./fitting.ts";

const SHELVES: { slot: Part["slot"]; title: string; room?: number }[] = [
  { slot: "configuration", title: "Configuration" },
  { slot: "emitter", title: "Emitter" },
  { slot: "motion", title: "Motions", room: MOTION_SLOTS },
  { slot: "impact", title: "Impact events", room: IMPACT_SLOTS },
];

/** Every weapon has the straight motion already. */
const FITTABLE = PART_IDS.filter((part) => part !== "straight");

/** What the part can't do on this weapon, whether or not it is fitted yet. */
function caveatOf(weapon: Weapon, part: PartId): string | null {
  const bare = PARTS[part].slot === "motion" ? { ...weapon, motions: [] } : { ...weapon, emitter: "bolt" as const };
  const { refused, caveat } = previewPart(bare, part);
  return refused ? null : caveat;
}

export function PartRack({ weapon, onChange }: { weapon: Weapon; onChange(weapon: Weapon): void }): VNode {
  const [shown, setShown] = useState<PartId | null>(null);
  return (
    <>
      {SHELVES.map(({ slot, title, room }) => (
        <fieldset key={slot} class="labelled" style={{ "--slot": SLOT_COLOURS[slot] }}>
          <legend class="eyebrow">
            {title}
            {room && ` ${partsOf(weapon).filter((part) => PARTS[part].slot === slot).length} of ${room}`}
          </legend>
          <div class="shelf" data-wide={room !== undefined}>
            {FITTABLE.filter((part) => PARTS[part].slot === slot).map((part) => {
              const count = countOf(weapon, part);
              return (
                <button
                  key={part}
                  type="button"
                  class="button"
                  aria-pressed={count > 0}
                  aria-description={`${PARTS[part].blurb} ${caveatOf(weapon, part) ?? ""}`}
                  data-idle={slot === "motion" && caveatOf(weapon, part) !== null}
                  onPointerEnter={() => setShown(part)}
                  onFocus={() => setShown(part)}
                  onClick={() => onChange(toggled(weapon, part))}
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
      <p class="hint blurb">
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
