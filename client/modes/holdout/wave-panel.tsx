import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { isBoss } from "../../../shared/content/bosses.ts";
import { EMBERS } from "../../../shared/content/modes/holdout.ts";
import { isStatusOf } from "../../../shared/match/mode-definition.ts";
import { HOLDOUT_MODE } from "../../../shared/modes/holdout/definition.ts";
import type { HoldoutStatus } from "../../../shared/modes/holdout/status.ts";
import type { Cue } from "../../../shared/sim/world/events.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import { creaturePortrait } from "../../art/portraits.ts";
import type { GameClient } from "../../game/game-client.ts";
import { creatureName, slugOf, tableText } from "../../i18n/content-text.ts";
import { formatNumber } from "../../i18n/format.ts";
import { refusalText } from "../../i18n/server-text.ts";
import { rich, t } from "../../i18n/t.ts";
import type { MatchSource, View } from "../../match/view.ts";
import { EmberCount } from "../../ui/components/ember-count.tsx";
import { Icon } from "../../ui/components/icon.tsx";
import { KeyCap } from "../../ui/components/key-cap.tsx";
import { Meter } from "../../ui/components/meter.tsx";
import { Portrait } from "../../ui/components/portrait.tsx";
import { hint } from "../../ui/components/tags.tsx";
import { formatClock, secondsUntil } from "../../ui/components/time-format.ts";
import { useFrame } from "../../ui/hooks/use-frame.ts";
import { usePress } from "../../ui/hooks/use-press.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { Announcement } from "../../ui/hud/announcement.tsx";
import "../../ui/hud/health-row.css";
import "./wave-panel.css";

/** The status has the English title, as stored replays do, with a count after it in endless play. */
function waveTitle(english: string): string {
  const [name = "", count] = english.split(" ×");
  const title = tableText(`table.mode.holdout.wave.${slugOf(name)}`, name);
  return count ? t("common.times", { name: title, count: Number(count) }) : title;
}

function announcementOf({ cue }: Cue, { status }: View): string | undefined {
  if (cue === "wave-start" && isStatusOf(HOLDOUT_MODE, status)) return t("mode.holdout.wave", { wave: status.wave });
  if (cue === "wave-clear") return t("mode.holdout.cleared");
  return cue === "core-hit" ? t("mode.holdout.core-hit") : undefined;
}

function WavePreview({ creatures }: HoldoutStatus["preview"]): VNode {
  return (
    <ul class="wave-preview" aria-label={t("mode.holdout.next-wave")}>
      {creatures.map(({ kind, count }) => (
        <li key={kind}>
          <Portrait of={creaturePortrait(kind)} />
          <b>{count}×</b> <span>{creatureName(kind)}</span>
        </li>
      ))}
    </ul>
  );
}

/** Shows the wave number, the health of the core and the boss, and between waves a preview of the next one. */
export function WavePanel({ game, source }: { game: GameClient; source: MatchSource }): VNode | null {
  const state = useView(game, ({ status, tick, me, creatures }) => {
    if (!isStatusOf(HOLDOUT_MODE, status)) return null;
    const boss = creatures.find(({ kind }) => isBoss(kind));
    return {
      status,
      seconds: status.phase === "build" ? secondsUntil(status.waveAt, tick) : 0,
      called: me && status.called.includes(me.id),
      boss: boss && { name: creatureName(boss.kind), health: Math.ceil(boss.health), max: boss.maxHealth },
    };
  });
  const [refusal, setRefusal] = useState<Refusal>(null);
  useFrame(game, ({ events }) => {
    if (events.some((event) => event.type === "cue" && event.cue === "wave-clear")) setRefusal(null);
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
      <section class="box wave-panel" aria-label={t("mode.holdout.panel")}>
        <div class="row spread">
          <b>
            {rich(status.endless ? "mode.holdout.wave" : "mode.holdout.wave-of", {
              wave: status.wave,
              last: status.lastWave,
              hint,
            })}
          </b>
          <span>
            {building
              ? t("mode.holdout.starts-in", { time: formatClock(seconds) })
              : t("mode.holdout.remaining", { count: status.remaining })}
          </span>
        </div>
        <div class="health-row core">
          <span>
            <Icon name="core" /> {t("mode.holdout.core")}
          </span>
          <Meter label={t("mode.holdout.core")} value={status.coreHealth} max={status.coreMaxHealth} />
          {formatNumber(Math.ceil(status.coreHealth))}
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
              <span class="eyebrow">{waveTitle(status.preview.title)}</span>
              {state.called !== null && (
                <button type="button" class="button small" disabled={!canCall} onClick={call}>
                  {canCall ? t("mode.holdout.call") : t("mode.holdout.called")}
                  {canCall && <EmberCount count={Math.ceil(seconds * EMBERS.perSecondSkipped)} gain />}
                  {canCall && <KeyCap game={game} action="callWave" />}
                </button>
              )}
            </div>
            {refusal && <p class="warning">{refusalText(refusal)}</p>}
          </>
        )}
      </section>
      <Announcement game={game} textOf={announcementOf} />
    </>
  );
}
