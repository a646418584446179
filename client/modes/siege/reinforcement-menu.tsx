import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LANE_WAVES, REINFORCEMENTS } from "../../../shared/content/modes/siege.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import { creaturePortrait } from "../../art/portraits.ts";
import type { GameClient } from "../../game/game-client.ts";
import { creatureName } from "../../i18n/content-text.ts";
import { refusalText } from "../../i18n/server-text.ts";
import { t } from "../../i18n/t.ts";
import { type Action, CANCEL_CODES, SLOTS } from "../../input/bindings.ts";
import type { MatchSource } from "../../match/view.ts";
import { EmberCount } from "../../ui/components/ember-count.tsx";
import { KeyCap } from "../../ui/components/key-cap.tsx";
import { Portrait } from "../../ui/components/portrait.tsx";
import { usePress } from "../../ui/hooks/use-press.ts";
import { useStore } from "../../ui/hooks/use-store.ts";

/** A gamepad has buttons for three slots only. The fourth direction of its pad is bound to `reroll`. */
const GAMEPAD_ACTIONS: readonly Action[] = [...SLOTS.slice(0, 3), "reroll"];

interface MenuProps {
  game: GameClient;
  source: MatchSource;
  lane: { index: number; name: string; bought: number };
  embers: number;
  seconds: number;
  close: () => void;
}

/** Sells creatures for the team's next wave in one lane. While it is open, it takes the slot keys. */
export function ReinforcementMenu({ game, source, lane, embers, seconds, close }: MenuProps): VNode {
  const actions = useStore(game.controls.device) === "gamepad" ? GAMEPAD_ACTIONS : SLOTS;
  const [refusal, setRefusal] = useState<Refusal>(null);
  const buy = async (index: number): Promise<void> => {
    const answer = await source.command({ type: "mode", name: "reinforce", args: [lane.index, index] });
    setRefusal(answer);
    if (answer) game.sound.cue("refuse");
    else close();
  };
  usePress(game, ({ action, code }) => {
    const index = action ? actions.indexOf(action) : -1;
    if (REINFORCEMENTS[index]) void buy(index);
    else if (CANCEL_CODES.includes(code)) close();
    else return false;
    return true;
  });
  return (
    <section class="reinforcements" aria-label={t("mode.siege.reinforce")}>
      <p>
        {t("mode.siege.next-wave", {
          lane: lane.name,
          seconds,
          bought: lane.bought,
          max: LANE_WAVES.maxReinforcements,
        })}
      </p>
      <div>
        {REINFORCEMENTS.map(({ kind, count, cost }, index) => (
          <button key={kind} type="button" class="button" data-affordable={embers >= cost} onClick={() => buy(index)}>
            <Portrait of={creaturePortrait(kind)} />
            <span>{t("common.times", { name: creatureName(kind), count })}</span>
            <EmberCount count={cost} />
            <KeyCap game={game} action={actions[index] ?? "slot1"} />
          </button>
        ))}
      </div>
      {refusal && (
        <p class="warning" role="status">
          {refusalText(refusal)}
        </p>
      )}
    </section>
  );
}
