import { expect, test } from "vitest";
import { STARTING_WEAPON } from "../../../shared/content/parts.ts";
import { partsOf } from "../../../shared/sim/weapons/weapon.ts";
import { togglePart } from "./toggle-part.ts";

test.each([
  ["a second press removes a part", "sine chain sine", "single bolt chain"],
  ["a weapon always has a configuration and an emitter", "cone laser cone laser", "cone laser"],
  ["a full slot drops its oldest part", "sine homing spiral boomerang", "single bolt homing spiral boomerang"],
  ["one kind of explosion replaces another", "ring frost explosion airburst", "ring bolt frost airburst"],
  ["overdrive stacks while a motion slot is free", "sine overdrive overdrive", "single bolt sine overdrive overdrive"],
  ["overdrive is removed when no motion slot is free", "sine overdrive overdrive overdrive", "single bolt sine"],
])("%s", (_, presses, parts) => {
  expect(partsOf(presses.split(" ").reduce(togglePart, STARTING_WEAPON)).join(" ")).toBe(parts);
});
