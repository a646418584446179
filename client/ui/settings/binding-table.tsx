import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import {
  ACTION_NAMES,
  type Action,
  type Column,
  DEFAULT_BINDINGS,
  GAMEPAD_COLUMN,
  MENU_CODES,
  rebind,
} from "../../input/bindings.ts";
import { keyName } from "../../input/key-names.ts";
import { keyboardLayout } from "../../input/keyboard-layout.ts";
import { useStore } from "../hooks/use-store.ts";

const COLUMNS = [0, 1, 2] as const;
const HEADINGS = ["controls.key", "controls.spare", "controls.gamepad"] as const;

/** Passes the next key or button to `onCode` and suppresses its normal effect. Returns a function that cancels. */
function capture({ devices }: GameClient, onCode: (code: string) => void): () => void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const consume = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  const onKey = (event: KeyboardEvent): void => {
    consume(event);
    if (!event.repeat) onCode(event.code);
  };
  const onPointer = (event: PointerEvent): void => {
    // Also suppress the click or context menu that follows this press.
    const onceOptions = { capture: true, once: true, signal: AbortSignal.timeout(1000) };
    addEventListener(event.button === 0 ? "click" : "contextmenu", consume, onceOptions);
    onCode(event.pointerType === "mouse" ? `Mouse${event.button}` : "Escape");
  };
  addEventListener("keydown", onKey, options);
  addEventListener("pointerdown", onPointer, options);
  devices.captureGamepad = onCode;
  return () => {
    listening.abort();
    devices.captureGamepad = null;
  };
}

export function BindingTable({ game }: { game: GameClient }): VNode {
  const { settings } = game;
  const { bindings } = useStore(settings);
  const keyLabels = useStore(keyboardLayout);
  const [waiting, setWaiting] = useState<{ action: Action; column: Column } | null>(null);

  useLayoutEffect(() => {
    if (!waiting) return;
    const { action, column } = waiting;
    return capture(game, (code) => {
      setWaiting(null);
      const clears = code === "Delete" || code === "Backspace";
      const fits = code.startsWith("Pad") === (column === GAMEPAD_COLUMN) && !MENU_CODES.includes(code);
      if (clears || fits) settings.change({ bindings: rebind(bindings, action, column, clears ? "" : code) });
    });
  }, [waiting]);

  return (
    <section class="stack">
      <table class="bindings">
        <thead class="eyebrow">
          <tr>
            <th>{t("controls.title")}</th>
            {HEADINGS.map((heading) => (
              <th key={heading}>{t(heading)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ACTION_NAMES.map((action) => (
            <tr key={action}>
              <th scope="row">{t(`action.${action}`)}</th>
              {COLUMNS.map((column) => {
                const name = keyName(bindings[action][column], keyLabels);
                const isWaiting = waiting?.action === action && waiting.column === column;
                return (
                  <td key={column}>
                    <button
                      type="button"
                      class="button small"
                      aria-label={t("controls.binding", {
                        action: t(`action.${action}`),
                        column: t(HEADINGS[column]),
                        key: name || t("controls.none"),
                      })}
                      aria-pressed={isWaiting}
                      onClick={() => setWaiting({ action, column })}
                    >
                      {isWaiting ? t("controls.press") : name || "·"}
                    </button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="hint">{t("controls.hint")}</p>
      <div class="row">
        <button type="button" class="button small" onClick={() => settings.change({ bindings: DEFAULT_BINDINGS })}>
          {t("controls.reset")}
        </button>
        <button type="button" class="button small" onClick={() => settings.change({ learnt: [] })}>
          {t("controls.prompts")}
        </button>
      </div>
    </section>
  );
}
