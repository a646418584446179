import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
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
    notify(video.size > 0 ? "Clip saved." : "That clip was too short to save.");
  }

  function start(): void {
    try {
      const startedAt = performance.now();
      clip.current = { recorder: startRecorder(game, save), startedAt, stopAt: startedAt + MAX_CLIP_SECONDS * 1000 };
    } catch {
      notify("This browser cannot record video.");
      return;
    }
    if (player.paused.value || player.ended) player.togglePause();
    setSeconds(0);
    notify(`Recording. Press again to save the clip, of up to ${MAX_CLIP_SECONDS} seconds.`);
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
      label={recording ? "Save clip" : "Record clip"}
      onClick={recording ? stop : start}
    >
      {recording ? (
        <span class="warning">Save {formatClock(seconds)}</span>
      ) : (
        <span class="wide-only">Record clip</span>
      )}
    </ControlButton>
  );
}
