import { useLayoutEffect } from "preact/hooks";
import type { Vec } from "../../../shared/core/vector.ts";
import type { GameClient } from "../../game/game-client.ts";
import { GamepadReader } from "../../input/gamepad.ts";
import { topDialog } from "../../input/menu-navigation.ts";
import type { ReplayPlayer } from "../../replay/replay-player.ts";
import { changeSpeed, jumpToKill, skip } from "./playback-actions.ts";
import type { ReplayCamera } from "./replay-camera.ts";

const SKIP_SECONDS = 5;
/** World pixels a second. */
const PAN_SPEED = 1100;
const MAX_PAN_SECONDS = 0.1;
/** A touch that moves less than this many CSS pixels does not stop the camera following a ship. */
const DRAG_THRESHOLD = 6;
const PAN_KEYS = ["KeyW", "KeyA", "KeyS", "KeyD"];

type Shortcuts = ReadonlyMap<string, () => void>;

function shortcutsOf(player: ReplayPlayer, camera: ReplayCamera, openMenu: () => void): Shortcuts {
  const stepTick = (ticks: number): void => {
    player.paused.set(true);
    skip(player, player.secondsAt(ticks));
  };
  const table: [string[], () => void][] = [
    [["Space", "KeyK", "Pad9"], () => player.togglePause()],
    [["ArrowLeft", "Pad6"], () => skip(player, -SKIP_SECONDS)],
    [["ArrowRight", "Pad7"], () => skip(player, SKIP_SECONDS)],
    [["ArrowDown", "Pad2"], () => changeSpeed(player, -1)],
    [["ArrowUp", "Pad3"], () => changeSpeed(player, 1)],
    [["KeyQ", "Pad4"], () => camera.step(-1)],
    [["KeyE", "Pad5"], () => camera.step(1)],
    [["KeyJ"], () => jumpToKill(player, camera, -1)],
    [["KeyL"], () => jumpToKill(player, camera, 1)],
    [["Escape", "Pad8"], openMenu],
    [["Comma"], () => stepTick(-1)],
    [["Period"], () => stepTick(1)],
  ];
  return new Map(table.flatMap(([codes, run]) => codes.map((code) => [code, run])));
}

/** Whether the focused control has its own use for a key. */
function isForControl({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  return target.matches("select") ? /^(Space|Arrow)/.test(code) : code === "Space" && target.matches("button");
}

/** Returns the set of roaming keys that are down. */
function listenToKeys(shortcuts: Shortcuts, signal: AbortSignal): ReadonlySet<string> {
  const held = new Set<string>();
  const onKeyDown = (event: KeyboardEvent): void => {
    if (topDialog() || event.ctrlKey || event.metaKey || event.altKey || isForControl(event)) return;
    const run = shortcuts.get(event.code);
    if (PAN_KEYS.includes(event.code)) held.add(event.code);
    else if (!run) return;
    event.preventDefault();
    if (!event.repeat || !/^(Space|KeyK|Escape)$/.test(event.code)) run?.();
  };
  addEventListener("keydown", onKeyDown, { signal });
  addEventListener("keyup", ({ code }) => held.delete(code), { signal });
  addEventListener("blur", () => held.clear(), { signal });
  // A clicked button would keep the focus, and Space would press it again instead of pausing.
  const releaseFocus = ({ detail, target }: MouseEvent): void => {
    if (detail > 0 && target instanceof Element && !topDialog()) target.closest("button")?.blur();
  };
  addEventListener("click", releaseFocus, { signal });
  return held;
}

function listenToDrags({ arena }: GameClient, camera: ReplayCamera, signal: AbortSignal): void {
  let drag: { pointer: number; at: Vec; moving: boolean } | null = null;
  const onMove = ({ pointerId, clientX: x, clientY: y }: PointerEvent): void => {
    if (drag?.pointer !== pointerId) return;
    if (!drag.moving && Math.hypot(x - drag.at.x, y - drag.at.y) < DRAG_THRESHOLD) return;
    const [from, to] = [arena.toWorld(drag.at), arena.toWorld({ x, y })];
    camera.pan(from.x - to.x, from.y - to.y);
    drag = { pointer: pointerId, at: { x, y }, moving: true };
  };
  const onDown = ({ pointerId, clientX: x, clientY: y, button }: PointerEvent): void => {
    if (button === 0) drag = { pointer: pointerId, at: { x, y }, moving: false };
  };
  const onUp = (): void => {
    drag = null;
  };
  arena.canvas.addEventListener("pointerdown", onDown, { signal });
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointerup", onUp, { signal });
  addEventListener("pointercancel", onUp, { signal });
}

/** Shortcuts and roaming. The D-pad, the left stick, A and B move through the buttons, as in every menu. */
export function useReplayInput(
  game: GameClient,
  player: ReplayPlayer,
  camera: ReplayCamera,
  openMenu: () => void,
): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const shortcuts = shortcutsOf(player, camera, openMenu);
    const held = listenToKeys(shortcuts, listening.signal);
    listenToDrags(game, camera, listening.signal);
    const pads = new GamepadReader();
    let last: { ms: number; inDialog: boolean } | null = null;
    const stopFrames = game.onFrame((_view, nowMs) => {
      const pad = pads.read();
      const previous = last;
      last = { ms: nowMs, inDialog: topDialog() !== undefined };
      // The press that closed a dialog is not also a shortcut.
      if (!previous || previous.inDialog || last.inDialog) return;
      for (const code of pad.pressed) shortcuts.get(code)?.();
      const reach = PAN_SPEED * Math.min((nowMs - previous.ms) / 1000, MAX_PAN_SECONDS);
      const [up = 0, left = 0, down = 0, right = 0] = PAN_KEYS.map((code) => Number(held.has(code)));
      camera.pan((right - left + pad.aim.x) * reach, (down - up + pad.aim.y) * reach);
    });
    return () => {
      listening.abort();
      stopFrames();
    };
  }, [game, player, camera]);
}
