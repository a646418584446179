import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CREATURES } from "../../../shared/content/creatures.ts";
import { EMBERS } from "../../../shared/content/modes/holdout.ts";
import { isStatusOf } from "../../../shared/match/mode-definition.ts";
import { HOLDOUT_MODE } from "../../../shared/modes/holdout/definition.ts";
import type { HoldoutStatus } from "../../../shared/modes/holdout/status.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import { creaturePortrait } from "../../art/portraits.ts";
import type { GameClient } from "../../game/game-client.ts";
import type { MatchSource } from "../../match/view.ts";
import { EmberCount } from "../../ui/components/ember-count.tsx";
import { Icon } from "../../ui/components/icon.tsx";
import { KeyCap } from "../../ui/components/key-cap.tsx";
import { Meter } from "../../ui/components/meter.tsx";
import { Portrait } from "../../ui/components/portrait.tsx";
import { formatClock, secondsUntil } from "../../ui/components/time-format.ts";
import { useFrame } from "../../ui/hooks/use-frame.ts";
import { usePress } from "../../ui/hooks/use-press.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import "./wave-panel.css";

function WavePreview({ creatures }: HoldoutStatus["preview"]): VNode {
  return (
    <ul class="wave-preview" aria-label="Next wave">
      {creatures.map(({ kind, count }) => (
        <li key={kind}>
          <Portrait of={creaturePortrait(kind)} />
          <b>{count}</b> <span>{CREATURES[kind].name}</span>
        </li>
      ))}
    </ul>
  );
}

/** Shows the wave number, the health of the core and the boss, and between waves a preview of the next one. */
export function WavePanel({ game, source }: { game: GameClient; source: MatchSource }): VNode | null {
  const state = useView(game, ({ status, tick, me, creatures }) => {
    if (!isStatusOf(HOLDOUT_MODE, status)) return null;
    const boss = creatures.find(({ kind }) => CREATURES[kind].body === "mother");
    return {
      status,
      seconds: status.phase === "build" ? secondsUntil(status.waveAt, tick) : 0,
      called: me && status.called.includes(me.id),
      boss: boss && { name: CREATURES[boss.kind].name, health: Math.ceil(boss.health), max: boss.maxHealth },
    };
  });
  const [announcement, setAnnouncement] = useState("");
  const [refusal, setRefusal] = useState<Refusal>(null);
  useFrame(game, ({ events, status }) => {
    if (!isStatusOf(HOLDOUT_MODE, status)) return;
    for (const event of events) {
      if (event.type !== "cue") continue;
      if (event.cue === "wave-start") setAnnouncement(`Wave ${status.wave}`);
      if (event.cue === "wave-clear") setAnnouncement("Wave cleared");
      if (event.cue === "core-hit") setAnnouncement("The core is under attack");
      if (event.cue === "wave-clear") setRefusal(null);
    }
  });

  const canCall = state?.status.phase === "build" && state.called === false;
  const call = (): void => void source.command({ type: "mode", name: "call-wave" }).then(setRefusal);
  usePress(game, ({ action }) => {
    if (action !== "callWave" || !canCall) return false;
    call();
    return true;
  });

  if (!state) return null;
  const { status, seconds, boss } = state;
  const building = status.phase === "build";
  return (
    <>
      <section class="box wave-panel" aria-label="Wave">
        <div class="row spread">
          <b>
            Wave {status.wave}
            {!status.endless && <span class="hint"> of {status.lastWave}</span>}
          </b>
          <span>{building ? `in ${formatClock(seconds)}` : `${status.remaining} left`}</span>
        </div>
        <div class="health-row core">
          <span>
            <Icon name="core" /> Core
          </span>
          <Meter label="Core" value={status.coreHealth} max={status.coreMaxHealth} />
          {Math.ceil(status.coreHealth)}
        </div>
        {boss && (
          <div class="health-row boss">
            {boss.name}
            <Meter label={boss.name} value={boss.health} max={boss.max} />
          </div>
        )}
        {building && (
          <>
            <WavePreview {...status.preview} />
            <div class="row spread">
              <span class="eyebrow">{status.preview.title}</span>
              {state.called !== null && (
                <button type="button" class="button small" disabled={!canCall} onClick={call}>
                  {canCall ? "Call the wave" : "Waiting for the others"}
                  {canCall && <EmberCount count={Math.ceil(seconds * EMBERS.perSecondSkipped)} gain />}
                  {canCall && <KeyCap game={game} action="callWave" />}
                </button>
              )}
            </div>
            {refusal && <p class="warning">{refusal}</p>}
          </>
        )}
      </section>
      <div class="announcement" role="status">
        {announcement && (
          <p key={announcement} onAnimationEnd={() => setAnnouncement("")}>
            {announcement}
          </p>
        )}
      </div>
    </>
  );
}
