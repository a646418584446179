import type { VNode } from "preact";
import { useErrorBoundary, useLayoutEffect, useMemo, useState } from "preact/hooks";
import { REPLAY_EXTENSION } from "../../../shared/replay/format.ts";
import type { GameClient } from "../../game/game-client.ts";
import { mapTitle } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import { modeUi } from "../../modes/registry.ts";
import type { ReplayPlayer } from "../../replay/replay-player.ts";
import { goBack } from "../../routing/route.ts";
import { copyText } from "../../ui/components/copy-text.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { Icon } from "../../ui/components/icon.tsx";
import { LinkBox } from "../../ui/components/link-box.tsx";
import { canShare, shareLink } from "../../ui/components/share-link.ts";
import { useFrame } from "../../ui/hooks/use-frame.ts";
import { useStore } from "../../ui/hooks/use-store.ts";
import { useToast } from "../../ui/hooks/use-toast.ts";
import { followOrder } from "../../ui/hud/follow-order.ts";
import { KillFeed } from "../../ui/hud/kill-feed.tsx";
import { Minimap } from "../../ui/hud/minimap.tsx";
import { ClipButton } from "./clip-button.tsx";
import { ControlButton } from "./control-button.tsx";
import { PlaybackBar } from "./playback-bar.tsx";
import { ReplayCamera } from "./replay-camera.ts";
import { ReplayMenu } from "./replay-menu.tsx";
import { saveFile } from "./save-file.ts";
import { useReplayInput } from "./use-replay-input.ts";
import "./replay.css";

const TOAST_MS = 4000;

interface ReplayViewerProps {
  game: GameClient;
  player: ReplayPlayer;
  /** The match's id, or "" for a file, which has no link. */
  id: string;
  /** The ship to follow first, or 0 for the first person. */
  ship: number;
}

/** The mode's own panel. It is left out if the recorded status names something that this release lacks. */
function ModePanel({ game, player }: Pick<ReplayViewerProps, "game" | "player">): VNode | null {
  const [error] = useErrorBoundary();
  const { Panel } = modeUi(player.file.header.mode);
  return error ? null : <Panel game={game} source={player} />;
}

function linkTo(id: string, seconds: number, ship: number | null): string {
  const query = new URLSearchParams({ replay: id, t: String(Number(seconds.toFixed(2))) });
  if (ship) query.set("ship", String(ship));
  return `${location.origin}${location.pathname}?${query}`;
}

/** A replay on screen, with its controls. */
export function ReplayViewer({ game, player, id, ship }: ReplayViewerProps): VNode {
  const camera = useMemo(() => new ReplayCamera(game), [game]);
  const [menuOpen, setMenuOpen] = useState(false);
  const [uncopiedLink, setUncopiedLink] = useState("");
  const [cuts, setCuts] = useState(0);
  const [toast, setToast] = useToast<{ text: string }>(TOAST_MS);
  const failure = useStore(player.failure);
  const fileName = `emberdeep-${id || "replay"}`;

  useLayoutEffect(() => {
    const hide = game.show(player, false);
    if (ship) camera.follow(ship);
    return () => {
      hide();
      game.arena.setFocus("own");
    };
  }, [game, player]);
  useReplayInput(game, player, camera, () => setMenuOpen(true));
  useFrame(game, ({ ships }) => {
    if (player.cut) {
      game.arena.cut();
      setCuts((count) => count + 1);
    }

    const [first] = camera.followed.value === null ? followOrder(ships) : [];
    if (first) camera.follow(first.id);
  });

  async function shareOrCopyLink(): Promise<void> {
    const link = linkTo(id, player.seconds, camera.followed.value);
    if (await shareLink(link)) return;
    if (await copyText(link)) setToast({ text: t("replay.link-copied") });
    else setUncopiedLink(link);
  }

  return (
    <main>
      <h1 class="visually-hidden">{t("replay.title")}</h1>
      <section class="hud replay" aria-label={t("replay.title")}>
        <button type="button" class="button small replay-leave" data-back onClick={goBack}>
          <Icon name="back" />
          {t("common.leave")}
        </button>
        <Minimap game={game} />
        <ModePanel game={game} player={player} />
        <div class="corner-buttons">
          {id && (
            <ControlButton
              icon="link"
              label={t(canShare() ? "common.share" : "replay.copy-link")}
              onClick={shareOrCopyLink}
            >
              <span class="wide-only">{t(canShare() ? "common.share" : "common.copy-link")}</span>
            </ControlButton>
          )}
          <ControlButton
            icon="download"
            label={t("replay.download")}
            onClick={() => saveFile(player.file.blob, fileName + REPLAY_EXTENSION)}
          >
            <span class="wide-only">{t("replay.download")}</span>
          </ControlButton>
          <ControlButton icon="menu" label={t("menu.title")} onClick={() => setMenuOpen(true)} />
        </div>
        {/* The key empties the feed after a seek. */}
        <KillFeed key={cuts} game={game} />
        <div class="replay-dock">
          <div role="status">{toast && <p class="box">{toast.text}</p>}</div>
          {failure && (
            <p class="box warning" role="alert">
              {t("replay.part-damaged")}
            </p>
          )}
          <PlaybackBar game={game} player={player} camera={camera}>
            <ClipButton game={game} player={player} name={fileName} notify={(text) => setToast({ text })} />
          </PlaybackBar>
        </div>
      </section>
      {menuOpen && <ReplayMenu game={game} title={mapTitle(player.map.name)} onClose={() => setMenuOpen(false)} />}
      {uncopiedLink && (
        <Dialog title={t("replay.link-title")} onClose={() => setUncopiedLink("")}>
          <p>{t("common.copy-failed")}</p>
          <LinkBox link={uncopiedLink} label={t("replay.link")} />
        </Dialog>
      )}
    </main>
  );
}
