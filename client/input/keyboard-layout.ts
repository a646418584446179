import { Store } from "../store/store.ts";

export type KeyboardLayout = ReadonlyMap<string, string>;

const AZERTY = { KeyQ: "A", KeyW: "Z", KeyA: "Q", KeyZ: "W", Semicolon: "M" };

/** The labels on this player's keys, by `KeyboardEvent.code`, as far as they are known. */
export const keyboardLayout = new Store<KeyboardLayout>(new Map());

/** Records the label of a pressed key. One AZERTY letter is enough to infer the other AZERTY letters. */
export function withKeySeen(known: KeyboardLayout, code: string, key: string): KeyboardLayout {
  const letter = key.toUpperCase();
  if (!/^\p{L}$/u.test(letter) || known.get(code) === letter) return known;
  const azerty = Object.entries(AZERTY);
  const isAzerty = ["KeyQ", "KeyW", "KeyA"].includes(code) && azerty.some(([at, is]) => at === code && is === letter);
  return new Map([...known, ...(isAzerty ? azerty : []), [code, letter]]);
}

/** Only Chromium exposes the layout, and only over HTTPS. Elsewhere it is inferred from key presses. */
export function detectKeyboardLayout(): void {
  const { keyboard } = navigator as { keyboard?: { getLayoutMap(): Promise<KeyboardLayout> } };
  keyboard
    ?.getLayoutMap()
    .then((map) => keyboardLayout.set(new Map([...map].map(([code, key]) => [code, key.toUpperCase()]))))
    .catch(() => undefined);
  addEventListener(
    "keydown",
    (event) => {
      // Autofill sends keydown events that have no key.
      if (event.key && !event.altKey) keyboardLayout.set(withKeySeen(keyboardLayout.value, event.code, event.key));
    },
    { capture: true },
  );
}
