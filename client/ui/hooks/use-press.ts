import { useLayoutEffect } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import type { PressListener } from "../../input/controls.ts";
import { useLatest } from "./use-latest.ts";

export function usePress(game: GameClient, listener: PressListener): void {
  const latest = useLatest(listener);
  useLayoutEffect(() => game.controls.onPress((press) => latest.current(press)), [game]);
}
