import { isMessageKey, t } from "../i18n/t.ts";
import type { KeyboardLayout } from "./keyboard-layout.ts";

/** The two without a name here have a line in the catalog. */
const PAD_NAMES = ["A", "B", "X", "Y", "LB", "RB", "LT", "RT", "", "", "LS", "RS", "↑", "↓", "←", "→"];
const ARROWS: Record<string, string> = { ArrowUp: "↑", ArrowDown: "↓", ArrowLeft: "←", ArrowRight: "→" };

export function keyName(code: string, keyLabels: KeyboardLayout): string {
  const key = `key.${code}`;
  if (isMessageKey(key)) return t(key);
  const pad = /^Pad(\d+)$/.exec(code);
  if (pad) return PAD_NAMES[Number(pad[1])] ?? t("key.button", { number: Number(pad[1]) });
  // AZERTY's digits need Shift, but they are what a player looks for on those keys.
  if (code.startsWith("Digit")) return code.slice("Digit".length);
  return keyLabels.get(code) ?? ARROWS[code] ?? code.replace(/^Key/, "").replace(/([a-z])([A-Z\d])/g, "$1 $2");
}
