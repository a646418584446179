import { useLayoutEffect } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import type { View } from "../../match/view.ts";
import { useLatest } from "./use-latest.ts";

/** Calls the listener on each frame of a match, without re-rendering. For events and smooth animation. */
export function useFrame(game: GameClient, listener: (view: View, nowMs: number) => void, intervalMs = 0): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => {
    let dueAt = 0;
    return game.onFrame((view, nowMs) => {
      if (!view || nowMs < dueAt) return;
      dueAt = nowMs + intervalMs;
      latest.current(view, nowMs);
    });
  }, [game, intervalMs]);
}
