import { useLayoutEffect } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";

const MIN_INTERVAL_MS = 1000;

/** Calls `onActivity`, once a second at most, when the player uses any device. Inputs alone miss aiming and menus. */
export function useActivity(game: GameClient, onActivity: () => void): void {
  useLayoutEffect(() => {
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: true };
    let lastMs = Number.NEGATIVE_INFINITY;
    let position = "";

    function reportActivity(): void {
      if (performance.now() - lastMs < MIN_INTERVAL_MS) return;
      lastMs = performance.now();
      onActivity();
    }
    // Browsers also report a move when the page changes under a resting pointer.
    function onMove({ clientX, clientY }: PointerEvent): void {
      if (position !== `${clientX} ${clientY}`) reportActivity();
      position = `${clientX} ${clientY}`;
    }

    for (const type of ["keydown", "pointerdown", "wheel", "input"]) addEventListener(type, reportActivity, options);
    addEventListener("pointermove", onMove, options);
    const stopFrames = game.onFrame(() => game.devices.gamepadInUse && reportActivity());
    return () => {
      listening.abort();
      stopFrames();
    };
  }, [game]);
}
