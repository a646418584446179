import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CREATURES } from "../../../shared/content/creatures.ts";
import { EMBERS } from "../../../shared/content/modes/holdout.ts";
import { isStatusOf } from "../../../shared/match/mode-definition.ts";
import { HOLDOUT_MODE } from "../../../shared/modes/holdout/definition.ts";
import type { HoldoutStatus } from "../../../shared/modes/holdout/status.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import { creaturePortrait } from "../../art/portraits.ts";
import type { MatchSource } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import { useFrame, usePress, useView } from "../../ui/hooks/use-view.ts";
import { Embers, Glyph } from "../../ui/kit/glyph.tsx";
import { KeyCap } from "../../ui/kit/key-cap.tsx";
import { Meter } from "../../ui/kit/meter.tsx";
import { clockFace, secondsUntil } from "../../ui/kit/wording.ts";

function Preview({ creatures }: HoldoutStatus["preview"]): VNode {
  return (
    <ul class="wave-preview" aria-label="Next wave">
      {creatures.map(({ kind, count }) => (
        <li key={kind}>
          <img src={creaturePortrait(kind)} alt="" />
          <b>{count}</b> <span>{CREATURES[kind].name}</span>
        </li>
      ))}
    </ul>
  );
}

/** Holdout at a glance: the wave, the core, the boss, and between waves what comes next. */
export function WavePanel({ stage, source }: { stage: Stage; source: MatchSource }): VNode | null {
  const state = useView(stage, ({ status, tick, me, creatures }) => {
    if (!isStatusOf(HOLDOUT_MODE, status)) return null;
    const boss = creatures.find(({ kind }) => CREATURES[kind].body === "mother");
    return {
      status,
      seconds: status.phase === "build" ? secondsUntil(status.waveAt, tick) : 0,
      called: me && status.called.includes(me.id),
      boss: boss && { name: CREATURES[boss.kind].name, health: Math.ceil(boss.health), max: boss.maxHealth },
    };
  });
  const [headline, setHeadline] = useState("");
  const [refusal, setRefusal] = useState<Refusal>(null);
  useFrame(stage, ({ events, status }) => {
    if (!isStatusOf(HOLDOUT_MODE, status)) return;
    for (const event of events) {
      if (event.type !== "cue") continue;
      if (event.cue === "wave-start") setHeadline(`Wave ${status.wave}`);
      if (event.cue === "wave-clear") setHeadline("Wave cleared");
      if (event.cue === "core-hit") setHeadline("The core is under attack");
      if (event.cue === "wave-clear") setRefusal(null);
    }
  });

  const canCall = state?.status.phase === "build" && state.called === false;
  const call = (): void => void source.command({ type: "mode", name: "call-wave" }).then(setRefusal);
  usePress(stage, ({ action }) => {
    if (action !== "callWave" || !canCall) return false;
    call();
    return true;
  });

  if (!state) return null;
  const { status, seconds, boss } = state;
  const building = status.phase === "build";
  return (
    <>
      <section class="plate wave" aria-label="Wave">
        <div class="row spread">
          <b>
            Wave {status.wave}
            {!status.endless && <span class="hint"> of {status.lastWave}</span>}
          </b>
          <span>{building ? `in ${clockFace(seconds)}` : `${status.remaining} left`}</span>
        </div>
        <div class="gauge core">
          <span>
            <Glyph name="core" /> Core
          </span>
          <Meter label="Core" value={status.coreHealth} max={status.coreMaxHealth} />
          {Math.ceil(status.coreHealth)}
        </div>
        {boss && (
          <div class="gauge boss">
            {boss.name}
            <Meter label={boss.name} value={boss.health} max={boss.max} />
          </div>
        )}
        {building && (
          <>
            <Preview {...status.preview} />
            <div class="row spread">
              <span class="eyebrow">{status.preview.title}</span>
              {state.called !== null && (
                <button type="button" class="button small" disabled={!canCall} onClick={call}>
                  {canCall ? "Call the wave" : "Waiting for the others"}
                  {canCall && <Embers count={Math.ceil(seconds * EMBERS.haste)} gain />}
                  {canCall && <KeyCap stage={stage} action="callWave" />}
                </button>
              )}
            </div>
            {refusal && <p class="warning">{refusal}</p>}
          </>
        )}
      </section>
      <div class="headline" role="status">
        {headline && (
          <p key={headline} onAnimationEnd={() => setHeadline("")}>
            {headline}
          </p>
        )}
      </div>
    </>
  );
}
