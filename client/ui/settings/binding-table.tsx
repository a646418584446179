import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import {
  ACTION_NAMES,
  ACTIONS,
  type Action,
  type Column,
  DEFAULT_BINDINGS,
  MENU_CODES,
  PAD_COLUMN,
  rebind,
} from "../../input/bindings.ts";
import { keyName, layout } from "../../input/key-names.ts";
import type { Stage } from "../../stage/stage.ts";
import { useStore } from "../hooks/use-store.ts";

const COLUMNS = [0, 1, 2] as const;
const HEADINGS = ["Key", "Spare", "Gamepad"] as const;

/** Hands the next key or button to `take`, and keeps it from doing anything else. Returns the way to stop. */
function capture({ devices }: Stage, take: (code: string) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const swallow = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const onKey = (event: KeyboardEvent): void => {
    swallow(event);
    if (!event.repeat) take(event.code);
  };
  const onPointer = (event: PointerEvent): void => {
    // The click or context menu that follows belongs to this press too.
    const briefly = { capture: true, once: true, signal: AbortSignal.timeout(1000) };
    addEventListener(event.button === 0 ? "click" : "contextmenu", swallow, briefly);
    take(event.pointerType === "mouse" ? `Mouse${event.button}` : "Escape");
  };
  addEventListener("keydown", onKey, options);
  addEventListener("pointerdown", onPointer, options);
  devices.capturePad = take;
  return () => {
    listening.abort();
    devices.capturePad = null;
  };
}

export function BindingTable({ stage }: { stage: Stage }): VNode {
  const { settings } = stage;
  const { bindings } = useStore(settings);
  const printed = useStore(layout);
  const [waiting, setWaiting] = useState<{ action: Action; column: Column } | null>(null);

  useLayoutEffect(() => {
    if (!waiting) return;
    const { action, column } = waiting;
    return capture(stage, (code) => {
      setWaiting(null);
      const clears = code === "Delete" || code === "Backspace";
      const fits = code.startsWith("Pad") === (column === PAD_COLUMN) && !MENU_CODES.includes(code);
      if (clears || fits) settings.change({ bindings: rebind(bindings, action, column, clears ? "" : code) });
    });
  }, [waiting]);

  return (
    <section class="stack">
      <table class="bindings">
        <thead class="eyebrow">
          <tr>
            <th>Controls</th>
            {HEADINGS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ACTION_NAMES.map((action) => (
            <tr key={action}>
              <th scope="row">{ACTIONS[action].label}</th>
              {COLUMNS.map((column) => {
                const name = keyName(bindings[action][column], printed);
                const isWaiting = waiting?.action === action && waiting.column === column;
                return (
                  <td key={column}>
                    <button
                      type="button"
                      class="button small"
                      aria-label={`${ACTIONS[action].label}, ${HEADINGS[column]}: ${name || "none"}`}
                      aria-pressed={isWaiting}
                      onClick={() => setWaiting({ action, column })}
                    >
                      {isWaiting ? "Press…" : name || "·"}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">Pick a box, then press its new key or button. Esc keeps the old one, and Delete clears it.</p>
      <div class="row">
        <button type="button" class="button small" onClick={() => settings.change({ bindings: DEFAULT_BINDINGS })}>
          Reset controls
        </button>
        <button type="button" class="button small" onClick={() => settings.change({ learnt: [] })}>
          Show the prompts again
        </button>
      </div>
    </section>
  );
}
