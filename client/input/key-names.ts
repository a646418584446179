import { Store } from "../settings/store.ts";

type KeyboardLayout = ReadonlyMap<string, string>;

const AZERTY = { KeyQ: "A", KeyW: "Z", KeyA: "Q", KeyZ: "W", Semicolon: "M" };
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

/** What is printed on this player's keys, by position, as far as it is known. */
export const layout = new Store<KeyboardLayout>(new Map());

export function keyName(code: string, printed: KeyboardLayout): string {
  const pad = /^Pad(\d+)$/.exec(code);
  if (pad) return PAD_NAMES[Number(pad[1])] ?? `Button ${pad[1]}`;
  // AZERTY's digits need Shift, but they are what a player looks for on those keys.
  if (code.startsWith("Digit")) return code.slice("Digit".length);
  return printed.get(code) ?? NAMES[code] ?? code.replace(/^Key/, "").replace(/([a-z])([A-Z\d])/g, "$1 $2");
}

/** Adds what one key press shows. A single AZERTY letter gives away its neighbours too. */
export function withKeySeen(known: KeyboardLayout, code: string, key: string): KeyboardLayout {
  const letter = key.toUpperCase();
  if (!/^\p{L}$/u.test(letter) || known.get(code) === letter) return known;
  const azerty = Object.entries(AZERTY);
  const isAzerty = ["KeyQ", "KeyW", "KeyA"].includes(code) && azerty.some(([at, is]) => at === code && is === letter);
  return new Map([...known, ...(isAzerty ? azerty : []), [code, letter]]);
}

/** Only Chromium tells a page the layout, and only over HTTPS. Everywhere else it is learnt from typing. */
export function learnLayout(): void {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<KeyboardLayout> } };
  keyboard
    ?.getLayoutMap()
    .then((map) => layout.set(new Map([...map].map(([code, key]) => [code, key.toUpperCase()]))))
    .catch(() => undefined);
  addEventListener(
    "keydown",
    (event) => {
      // Autofill sends keydown events that have no key.
      if (event.key && !event.altKey) layout.set(withKeySeen(layout.value, event.code, event.key));
    },
    { capture: true },
  );
}
