import { expect, test } from "vitest";
import { STARTING_WEAPON } from "../../../shared/content/parts.ts";
import { partsOf } from "../../../shared/sim/weapons/weapon.ts";
import { toggled } from "./fitting.ts";

test.each([
  ["a second press takes a part off", "sine chain sine", "single bolt chain"],
  ["a weapon always has a configuration and an emitter", "cone laser cone laser", "cone laser"],
  ["a full slot loses its oldest", "sine homing spiral boomerang", "single bolt homing spiral boomerang"],
  ["one kind of explosion replaces another", "ring frost explosion airburst", "ring bolt frost airburst"],
  ["overdrive stacks while there is room", "sine overdrive overdrive", "single bolt sine overdrive overdrive"],
  ["and then comes off", "sine overdrive overdrive overdrive", "single bolt sine"],
])("%s", (_, presses, parts) => {
  expect(partsOf(presses.split(" ").reduce(toggled, STARTING_WEAPON)).join(" ")).toBe(parts);
});
