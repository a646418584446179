import type { KeyboardLayout } from "./keyboard-layout.ts";

const PAD_NAMES = ["A", "B", "X", "Y", "LB", "RB", "LT", "RT", "View", "Menu", "LS", "RS", "↑", "↓", "←", "→"];
const NAMES: Record<string, string> = {
  Mouse0: "Click",
  Mouse1: "Middle click",
  Mouse2: "Right click",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowLeft: "←",
  ArrowRight: "→",
  Escape: "Esc",
};

export function keyName(code: string, keyLabels: KeyboardLayout): string {
  const pad = /^Pad(\d+)$/.exec(code);
  if (pad) return PAD_NAMES[Number(pad[1])] ?? `Button ${pad[1]}`;
  // AZERTY's digits need Shift, but they are what a player looks for on those keys.
  if (code.startsWith("Digit")) return code.slice("Digit".length);
  return keyLabels.get(code) ?? NAMES[code] ?? code.replace(/^Key/, "").replace(/([a-z])([A-Z\d])/g, "$1 $2");
}
