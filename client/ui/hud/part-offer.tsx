import type { VNode } from "preact";
import { PARTS, type PartId, type Weapon } from "../../../shared/content/parts.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { previewPart } from "../../../shared/sim/weapons/part-preview.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import { SLOTS } from "../../input/bindings.ts";
import type { Stage } from "../../stage/stage.ts";
import { usePress, useView } from "../hooks/use-view.ts";
import { KeyCap } from "../kit/key-cap.tsx";
import { PartIcon } from "../kit/part-chip.tsx";
import type { Send } from "./notice.tsx";
import { partNote } from "./part-note.ts";

function Card({ part, weapon }: { part: PartId; weapon: Weapon }): VNode {
  const { name, blurb, slot } = PARTS[part];
  return (
    <>
      <PartIcon part={part} />
      <b>{name}</b>
      <span class="blurb">{blurb}</span>
      <span class={previewPart(weapon, part).caveat ? "note warning" : "note"}>
        {partNote(weapon, part) || `Fills a free ${slot} slot.`}
      </span>
    </>
  );
}

/** The choice of three. It waits, and the ship flies on meanwhile. */
export function PartOffer({ stage, send }: { stage: Stage; send: Send }): VNode | null {
  const choice = useView(stage, ({ me, status }) => {
    if (!me || me.offer.length === 0 || status.over) return null;
    const calm = !me.alive || modeOf(status).isBreak?.(status);
    return { offer: me.offer, rerolls: me.rerolls, weapon: me.weapon, brief: !calm };
  });
  const choose = (index: number): void => void send({ type: "choose", index });
  const reroll = (): void => void send({ type: "reroll" });

  usePress(stage, ({ action }) => {
    if (!choice || !action) return false;
    const index = SLOTS.indexOf(action);
    if (choice.offer[index]) choose(index);
    else if (action === "reroll" && choice.rerolls > 0) reroll();
    else return false;
    return true;
  });

  if (!choice) return null;
  return (
    <section class={choice.brief ? "offer brief" : "offer"} aria-label="Choose a part">
      <div class="row spread">
        <h2>Choose a part</h2>
        {choice.rerolls > 0 && (
          <button type="button" class="button small" onClick={reroll}>
            Reroll <KeyCap stage={stage} action="reroll" />
          </button>
        )}
      </div>
      <ul key={choice.offer.join()}>
        {choice.offer.map((part, index) => (
          <li key={part} style={{ "--tint": SLOT_COLOURS[PARTS[part].slot] }}>
            <button type="button" class="button card" onClick={() => choose(index)}>
              <Card part={part} weapon={choice.weapon} />
              <KeyCap stage={stage} action={SLOTS[index] ?? "slot1"} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
