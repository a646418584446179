import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { ReplayError } from "../../../shared/replay/replay-error.ts";
import type { GameClient } from "../../game/game-client.ts";
import { tableText } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import { DownloadError, fetchReplay } from "../../replay/fetch-replay.ts";
import { ReplayPlayer } from "../../replay/replay-player.ts";
import { replayFile } from "../../routing/replay-file.ts";
import { goBack } from "../../routing/route.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { useStore } from "../../ui/hooks/use-store.ts";
import { OpenFileButton } from "./open-file-button.tsx";
import { ReplayViewer } from "./replay-viewer.tsx";

type Opening = { progress: number | undefined } | { error: Error } | { player: ReplayPlayer };

function numberInUrl(name: string): number {
  return Number(new URLSearchParams(location.search).get(name)) || 0;
}

function messageOf(error: Error): string {
  if (error instanceof ReplayError) return tableText(`table.replay-error.${error.fault}`, error.message);
  if (error instanceof DownloadError) return error.message;
  // The browser's own error, as for a folder or a file that was moved.
  return t("replay.unreadable");
}

/** Downloads a match's replay or reads a file, and then shows the viewer or what went wrong. */
export function ReplayScreen({ game, id }: { game: GameClient; id: string }): VNode {
  const chosenFile = useStore(replayFile);
  const file = id ? null : chosenFile;
  const [opening, setOpening] = useState<Opening>({ progress: undefined });
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!id && !file) return;
    const download = new AbortController();
    const { signal } = download;
    const update = (next: Opening): void => void (signal.aborted || setOpening(next));
    update({ progress: undefined });
    Promise.resolve(file ?? fetchReplay(location.href, id, { signal, onProgress: (progress) => update({ progress }) }))
      .then((blob) => ReplayPlayer.open(blob, numberInUrl("t")))
      .then(
        (player) => update({ player }),
        (error) => update({ error }),
      );
    return () => download.abort();
  }, [id, file, attempt]);

  if (!id && !file) {
    return (
      <Dialog key="empty" title={t("replay.title")} onClose={goBack}>
        <p>{t("replay.drop")}</p>
        <OpenFileButton primary />
      </Dialog>
    );
  }
  if ("player" in opening)
    return <ReplayViewer game={game} player={opening.player} id={id} ship={numberInUrl("ship")} />;
  if ("progress" in opening) {
    return (
      <Dialog key="opening" title={t("replay.downloading")} onClose={goBack}>
        <progress aria-label={t("replay.progress")} value={opening.progress} />
      </Dialog>
    );
  }
  const { error } = opening;
  const retryable = error instanceof DownloadError && error.retryable;
  return (
    <Dialog key="failed" title={t("replay.title")} onClose={goBack}>
      <p role="alert">{messageOf(error)}</p>
      <div class="stack">
        {retryable && (
          <button type="button" class="button primary" onClick={() => setAttempt(attempt + 1)}>
            {t("common.try-again")}
          </button>
        )}
        <OpenFileButton />
        <button type="button" class={retryable ? "button" : "button primary"} onClick={goBack}>
          {t("common.leave")}
        </button>
      </div>
    </Dialog>
  );
}
