import { expect, test } from "vitest";
import { weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { addedPart, partNote } from "./part-note.ts";

test("the added part is found by comparing weapons, even when it replaced another part", () => {
  const full = ["sine", "homing", "spiral"];
  expect(addedPart(weaponOf(full), weaponOf([...full, "overdrive"]))).toBe("overdrive");
  expect(addedPart(weaponOf(["overdrive"]), weaponOf(["overdrive", "overdrive"]))).toBe("overdrive");
  expect(addedPart(weaponOf(full), weaponOf(full))).toBeUndefined();
});

test("a part says what it replaces, and when it would do nothing", () => {
  expect(partNote(weaponOf([]), "cone")).toBe("Replaces Single.");
  expect(partNote(weaponOf([]), "sine")).toBe("");
  expect(partNote(weaponOf(["beam"]), "sine")).toBe("Does nothing on a beam.");
});
