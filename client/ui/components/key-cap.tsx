import type { VNode } from "preact";
import type { GameClient } from "../../game/game-client.ts";
import { type Action, GAMEPAD_COLUMN } from "../../input/bindings.ts";
import { keyName } from "../../input/key-names.ts";
import { keyboardLayout } from "../../input/keyboard-layout.ts";
import { useStore } from "../hooks/use-store.ts";

/** The key or button bound to an action on the current device. Renders nothing on a touch screen. */
export function KeyCap({ game, action }: { game: GameClient; action: Action }): VNode | null {
  const device = useStore(game.controls.device);
  const binding = useStore(game.settings).bindings[action];
  const keyLabels = useStore(keyboardLayout);
  const code = device === "gamepad" ? binding[GAMEPAD_COLUMN] : binding[0] || binding[1];
  if (device === "touch" || !code) return null;
  return <kbd class={device === "gamepad" ? "pad" : undefined}>{keyName(code, keyLabels)}</kbd>;
}
