import { expect, test } from "vitest";
import { DEFAULT_BINDINGS, rebind } from "./bindings.ts";
import { isBrowserShortcut } from "./shortcuts.ts";

test.each([
  ["ControlLeft", "ctrlKey", "altKey"],
  ["AltRight", "altKey", "metaKey"],
  ["MetaLeft", "metaKey", "ctrlKey"],
])("with boost on %s, the player can steer while boosting, and other shortcuts still work", (code, flag, other) => {
  const bindings = rebind(DEFAULT_BINDINGS, "boost", 0, code);
  expect(isBrowserShortcut({ code: "KeyD", [flag]: true }, DEFAULT_BINDINGS)).toBe(true);
  expect(isBrowserShortcut({ code, [flag]: true }, bindings)).toBe(false);
  expect(isBrowserShortcut({ code: "KeyD", [flag]: true }, bindings)).toBe(false);
  expect(isBrowserShortcut({ code: "KeyD", [other]: true }, bindings)).toBe(true);
});
