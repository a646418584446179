import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { PARTS, type PartId, type Weapon } from "../../../shared/content/parts.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { previewPart } from "../../../shared/sim/weapons/part-preview.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import type { GameClient } from "../../game/game-client.ts";
import { partBlurb, partName } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import { SLOTS } from "../../input/bindings.ts";
import { KeyCap } from "../components/key-cap.tsx";
import { PartIcon } from "../components/part-chip.tsx";
import { useFrame } from "../hooks/use-frame.ts";
import { usePress } from "../hooks/use-press.ts";
import { useView } from "../hooks/use-view.ts";
import { partNote } from "./part-note.ts";
import type { SendCommand } from "./use-notice.ts";

const MEASURE_MS = 100;

function Card({ part, weapon }: { part: PartId; weapon: Weapon }): VNode {
  return (
    <>
      <PartIcon part={part} />
      <b>{partName(part)}</b>
      <span class="description">{partBlurb(part)}</span>
      <span class={previewPart(weapon, part).caveat ? "note warning" : "note"}>
        {partNote(weapon, part) || t(`offer.fills.${PARTS[part].slot}`)}
      </span>
    </>
  );
}

/** The parts that the player can choose from. It has no time limit and does not block the ship's controls. */
export function PartOffer({ game, send }: { game: GameClient; send: SendCommand }): VNode | null {
  const choice = useView(game, ({ me, status }) => {
    if (!me || me.offer.length === 0 || status.over) return null;
    const outOfCombat = !me.alive || modeOf(status).isBreak?.(status);
    return { offer: me.offer, rerolls: me.rerolls, weapon: me.weapon, compact: !outOfCombat };
  });
  const choose = (index: number): void => void send({ type: "choose", index });
  const reroll = (): void => void send({ type: "reroll" });

  usePress(game, ({ action }) => {
    if (!choice || !action) return false;
    const index = SLOTS.indexOf(action);
    if (choice.offer[index]) choose(index);
    else if (action === "reroll" && choice.rerolls > 0) reroll();
    else return false;
    return true;
  });

  // It is measured again and again, because the rest of the dock moves it without changing its size.
  const panel = useRef<HTMLElement>(null);
  useFrame(game, () => game.arena.setCover(panel.current?.getBoundingClientRect() ?? null), MEASURE_MS);
  useEffect(() => () => game.arena.setCover(null), [game]);

  if (!choice) return null;
  return (
    <section ref={panel} class={choice.compact ? "offer compact" : "offer"} aria-label={t("offer.title")}>
      <div class="row spread">
        <h2>{t("offer.title")}</h2>
        {choice.rerolls > 0 && (
          <button type="button" class="button small" onClick={reroll}>
            {t("offer.reroll")} <KeyCap game={game} action="reroll" />
          </button>
        )}
      </div>
      <ul key={choice.offer.join()}>
        {choice.offer.map((part, index) => (
          <li key={part} style={{ "--slot-colour": SLOT_COLOURS[PARTS[part].slot] }}>
            <button type="button" class="button card" onClick={() => choose(index)}>
              <Card part={part} weapon={choice.weapon} />
              <KeyCap game={game} action={SLOTS[index] ?? "slot1"} />
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
