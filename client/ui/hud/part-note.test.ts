import { expect, test } from "vitest";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { partGained, partNote } from "./part-note.ts";

test("a pickup is told from the weapon before and after, even when it pushed another part out", () => {
  const full = ["sine", "homing", "spiral"];
  expect(partGained(weaponOf(full), weaponOf([...full, "overdrive"]))).toBe("overdrive");
  expect(partGained(weaponOf(["overdrive"]), weaponOf(["overdrive", "overdrive"]))).toBe("overdrive");
  expect(partGained(weaponOf(full), weaponOf(full))).toBeUndefined();
});

test("a part says what it replaces, and when it would do nothing", () => {
  expect(partNote(weaponOf([]), "cone")).toBe("Replaces Single.");
  expect(partNote(weaponOf([]), "sine")).toBe("");
  expect(partNote(weaponOf(["beam"]), "sine")).toBe("Does nothing on a beam.");
});
