import type { ComponentChildren, VNode } from "preact";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { type ReplayPlayer, SPEEDS } from "../../replay/replay-player.ts";
import { WeaponChips } from "../../ui/components/part-chip.tsx";
import { useStore } from "../../ui/hooks/use-store.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { followOrder } from "../../ui/hud/follow-order.ts";
import { ControlButton } from "./control-button.tsx";
import { jumpToKill } from "./playback-actions.ts";
import type { ReplayCamera } from "./replay-camera.ts";
import { Timeline } from "./timeline.tsx";

const FRACTIONS: Record<number, string> = { 0.25: "¼", 0.5: "½" };

interface PlaybackBarProps {
  game: GameClient;
  player: ReplayPlayer;
  camera: ReplayCamera;
  children?: ComponentChildren;
}

function CameraPicker({ game, player, camera }: PlaybackBarProps): VNode {
  const followed = useStore(camera.followed) ?? 0;
  const ships =
    useView(game, (view) => followOrder(view.ships).map(({ id, name, weapon }) => ({ id, name, weapon }))) ?? [];
  const ship = ships.find(({ id }) => id === followed);
  return (
    <>
      <select
        class="field replay-camera"
        aria-label={t("replay.camera")}
        title={t("replay.shortcut", { label: t("replay.camera"), keys: "Q, E" })}
        value={followed}
        onChange={({ currentTarget }) => camera.follow(Number(currentTarget.value))}
      >
        <option value={0}>{t("replay.roam")}</option>
        {followed !== 0 && !ship && (
          <option value={followed}>{t("replay.absent", { name: player.nameOf(followed) })}</option>
        )}
        {ships.map(({ id, name }) => (
          <option key={id} value={id} translate={false}>
            {name}
          </option>
        ))}
      </select>
      <div class="replay-weapon grow">{ship && <WeaponChips weapon={ship.weapon} />}</div>
    </>
  );
}

/** The timeline, and the controls of time and of the camera. `children` go at the end of the controls. */
export function PlaybackBar({ game, player, camera, children }: PlaybackBarProps): VNode {
  const paused = useStore(player.paused);
  const speed = useStore(player.speed);
  const ended = useView(game, () => player.ended);
  return (
    <section class="box replay-bar" aria-label={t("replay.playback")}>
      <Timeline game={game} player={player} />
      <div class="row">
        <ControlButton
          icon={paused || ended ? "play" : "pause"}
          label={ended ? t("replay.again") : paused ? t("menu.resume") : t("replay.pause")}
          shortcut={t("key.Space")}
          onClick={() => player.togglePause()}
        />
        {player.file.header.kills.length > 0 && (
          <>
            <ControlButton
              icon="previous-mark"
              label={t("replay.previous-kill")}
              shortcut="J"
              onClick={() => jumpToKill(player, camera, -1)}
            />
            <ControlButton
              icon="next-mark"
              label={t("replay.next-kill")}
              shortcut="L"
              onClick={() => jumpToKill(player, camera, 1)}
            />
          </>
        )}
        <select
          class="field"
          aria-label={t("common.speed")}
          title={t("replay.shortcut", { label: t("common.speed"), keys: "↑, ↓" })}
          value={speed}
          onChange={({ currentTarget }) => player.speed.set(Number(currentTarget.value))}
        >
          {SPEEDS.map((each) => (
            <option key={each} value={each}>
              {FRACTIONS[each] ?? each}×
            </option>
          ))}
        </select>
        <CameraPicker game={game} player={player} camera={camera} />
        {children}
      </div>
    </section>
  );
}
