import { expect, test } from "vitest";
import { DEFAULT_BINDINGS, rebind } from "../input/bindings.ts";
import { SettingsStore } from "./settings.ts";

function storageHolding(text = null) {
  const storage = {
    getItem: () => text,
    setItem: (_key, value) => {
      text = value;
    },
  };
  return () => storage;
}

const opened = (stored) => new SettingsStore(storageHolding(JSON.stringify(stored))).value;

test("settings are saved with a version and load unchanged", () => {
  const storage = storageHolding();
  const first = new SettingsStore(storage);
  first.change({ name: "Zoë 🦇", volume: 0.25, bindings: rebind(DEFAULT_BINDINGS, "boost", 0, "ShiftLeft") });
  expect(new SettingsStore(storage).value).toEqual(first.value);
  expect(JSON.parse(storage().getItem()).version).toBe(1);
});

test.each([null, "", "{", "null", "[]", "7", '{"version":2,"volume":0}'])(
  "storage of %j gives the defaults",
  (text) => {
    const settings = new SettingsStore(storageHolding(text)).value;
    expect(settings).toMatchObject({ quality: "auto", motion: "system", volume: 0.7, bindings: DEFAULT_BINDINGS });
    expect(settings.name).toMatch(/^\w+ \w+$/);
  },
);

test("settings from before there were languages open whole, and follow the browser", () => {
  const bindings = rebind(DEFAULT_BINDINGS, "boost", 0, "ShiftLeft");
  const stored = { name: "Wren", quality: "low", motion: "less", volume: 0.2, bindings, learnt: ["move"] };
  expect(opened({ version: 1, ...stored })).toEqual({ ...stored, language: "" });
});

test("stored keys survive a new action, which gets those of its default keys that are free", () => {
  const { teamPing, teamChat, ...older } = { ...DEFAULT_BINDINGS, boost: ["KeyV", "", "Pad4"] };
  expect(opened({ version: 1, bindings: older }).bindings).toEqual({
    ...older,
    teamChat,
    teamPing: ["", "Mouse1", ""],
  });
});

test("a damaged value is reset and the others are kept", () => {
  const bindings = { up: 3, boost: ["KeyB", "", ""], fire: ["Escape", "", ""] };
  expect(opened({ version: 1, name: "Wren", volume: 40, quality: "low", bindings })).toMatchObject({
    name: "Wren",
    volume: 0.7,
    quality: "low",
    bindings: { ...DEFAULT_BINDINGS, boost: ["KeyB", "", ""] },
  });
});

test("stored bindings in which one key does two things are dropped", () => {
  expect(opened({ version: 1, bindings: { ...DEFAULT_BINDINGS, boost: ["KeyW", "", ""] } }).bindings).toEqual(
    DEFAULT_BINDINGS,
  );
});

test("blocked storage still lets settings change", () => {
  const settings = new SettingsStore(() => {
    throw new DOMException("Access is denied", "SecurityError");
  });
  settings.change({ volume: 0 });
  expect(settings.value.volume).toBe(0);
});
