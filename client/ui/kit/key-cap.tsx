import type { VNode } from "preact";
import { type Action, PAD_COLUMN } from "../../input/bindings.ts";
import { keyName, layout } from "../../input/key-names.ts";
import type { Stage } from "../../stage/stage.ts";
import { useStore } from "../hooks/use-store.ts";

/** What to press for an action on the device in use. A touch screen has nothing to press but the button itself. */
export function KeyCap({ stage, action }: { stage: Stage; action: Action }): VNode | null {
  const device = useStore(stage.controls.device);
  const binding = useStore(stage.settings).bindings[action];
  const printed = useStore(layout);
  const code = device === "gamepad" ? binding[PAD_COLUMN] : binding[0] || binding[1];
  if (device === "touch" || !code) return null;
  return <kbd class={device === "gamepad" ? "pad" : undefined}>{keyName(code, printed)}</kbd>;
}
