import { actionOf, type Bindings } from "./bindings.ts";

const MODIFIERS = { Control: "ctrlKey", Alt: "altKey", Meta: "metaKey" } as const;

/** Whether a key press is meant for the browser. A modifier that is bound to an action is an ordinary key. */
export function isBrowserShortcut(
  event: Pick<KeyboardEvent, "code" | "ctrlKey" | "altKey" | "metaKey">,
  bindings: Bindings,
): boolean {
  const modifiers = Object.entries(MODIFIERS);
  if (modifiers.some(([name]) => event.code.startsWith(name))) return false;
  return modifiers.some(
    ([name, flag]) => event[flag] && !actionOf(bindings, `${name}Left`) && !actionOf(bindings, `${name}Right`),
  );
}
