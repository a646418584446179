import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import type { ReplayPlayer } from "../../replay/replay-player.ts";
import { formatClock } from "../../ui/components/time-format.ts";
import { useFrame } from "../../ui/hooks/use-frame.ts";
import { ControlButton } from "./control-button.tsx";
import { saveFile } from "./save-file.ts";

const MAX_CLIP_SECONDS = 60;
/** A clip goes on for this long after the replay ends, to show the last explosion. */
const TAIL_MS = 1500;
const VIDEO = { framesASecond: 30, bitsASecond: 8_000_000 };
/** WebM comes first, because it allows the canvas to change size during a clip. Safari may have only MP4. */
const FORMATS = ["webm", "mp4"];

interface Clip {
  recorder: MediaRecorder;
  startedAt: number;
  stopAt: number;
}

interface ClipButtonProps {
  game: GameClient;
  player: ReplayPlayer;
  /** The file's name, without its extension. */
  name: string;
  notify(text: string): void;
}

/** Records the canvas and the sound until it is stopped. Throws in a browser that cannot. */
function startRecorder(game: GameClient, onDone: (video: Blob, extension: string) => void): MediaRecorder {
  const format = FORMATS.find((each) => MediaRecorder.isTypeSupported(`video/${each}`));
  const sound = game.sound.capture();
  const tracks = [...game.arena.canvas.captureStream(VIDEO.framesASecond).getTracks(), ...(sound ? [sound.track] : [])];
  const mimeType = `video/${format}`;
  const recorder = new MediaRecorder(new MediaStream(tracks), { mimeType, videoBitsPerSecond: VIDEO.bitsASecond });
  const parts: Blob[] = [];
  recorder.ondataavailable = ({ data }) => parts.push(data);
  recorder.onstop = () => {
    for (const track of tracks) track.stop();
    sound?.release();
    onDone(new Blob(parts, { type: mimeType }), format as string);
  };
  recorder.start();
  return recorder;
}

/** One press starts a clip of whatever is shown, and the next saves it. */
export function ClipButton({ game, player, name, notify }: ClipButtonProps): VNode {
  const clip = useRef<Clip | null>(null);
  const [seconds, setSeconds] = useState<number | null>(null);
  const stop = (): void => clip.current?.recorder.stop();

  function save(video: Blob, extension: string): void {
    clip.current = null;
    setSeconds(null);
    if (video.size > 0) saveFile(video, `${name}.${extension}`);
    notify(video.size > 0 ? t("clip.saved") : t("clip.too-short"));
  }

  function start(): void {
    try {
      const startedAt = performance.now();
      clip.current = { recorder: startRecorder(game, save), startedAt, stopAt: startedAt + MAX_CLIP_SECONDS * 1000 };
    } catch {
      notify(t("clip.unsupported"));
      return;
    }
    if (player.paused.value || player.ended) player.togglePause();
    setSeconds(0);
    notify(t("clip.recording", { seconds: MAX_CLIP_SECONDS }));
  }

  useFrame(game, () => {
    const { current } = clip;
    if (!current) return;
    const now = performance.now();
    setSeconds(Math.floor((now - current.startedAt) / 1000));
    if (player.ended) current.stopAt = Math.min(current.stopAt, now + TAIL_MS);
    if (now >= current.stopAt) stop();
  });
  useLayoutEffect(() => {
    // A hidden tab draws no frames, so the clip would be a still picture with no limit on its length.
    document.addEventListener("visibilitychange", stop);
    return () => {
      document.removeEventListener("visibilitychange", stop);
      stop();
    };
  }, []);

  const recording = seconds !== null;
  return (
    <ControlButton
      icon={recording ? "stop" : "record"}
      label={recording ? t("clip.save") : t("clip.record")}
      onClick={recording ? stop : start}
    >
      {recording ? (
        <span class="warning">{t("clip.save-time", { time: formatClock(seconds) })}</span>
      ) : (
        <span class="wide-only">{t("clip.record")}</span>
      )}
    </ControlButton>
  );
}
