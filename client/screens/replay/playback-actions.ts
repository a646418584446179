import { type ReplayPlayer, SPEEDS } from "../../replay/replay-player.ts";
import type { ReplayCamera } from "./replay-camera.ts";

/** A jump to a kill lands this long before it. */
const KILL_LEAD_SECONDS = 3;
/** "Previous" skips a kill that was only just jumped to, so that pressing it again goes further back. */
const PREVIOUS_GRACE_SECONDS = 1;

export function skip(player: ReplayPlayer, seconds: number): void {
  void player.seek(player.seconds + seconds);
}

export function changeSpeed({ speed }: ReplayPlayer, steps: 1 | -1): void {
  speed.set(SPEEDS[SPEEDS.indexOf(speed.value) + steps] ?? speed.value);
}

/** Goes to just before the next or the previous kill, and follows the ship that made it. */
export function jumpToKill(player: ReplayPlayer, camera: ReplayCamera, direction: 1 | -1): void {
  const { header, firstTick } = player.file;
  const startOf = (tick: number): number =>
    Math.max(player.secondsAt(firstTick), player.secondsAt(tick) - KILL_LEAD_SECONDS);
  const kill =
    direction > 0
      ? header.kills.find(({ tick }) => startOf(tick) > player.seconds + player.secondsAt(1))
      : header.kills.findLast(({ tick }) => startOf(tick) < player.seconds - PREVIOUS_GRACE_SECONDS);
  if (!kill) return;
  void player.seek(startOf(kill.tick));
  camera.follow(kill.by || kill.ship);
}
