import * as fc from "fast-check";
import { expect, test } from "vitest";
import { PART_IDS, STARTING_WEAPON } from "../../../shared/content/parts.ts";
import { partsOf, weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { linkTo, weaponIn, withWeapon } from "./weapon-link.ts";

const PAGE = "http://192.0.2.1:2567/games/";
const opened = (code) => weaponIn(`${PAGE}?workshop=${code}`);

// Links like these are out in the world. If one fails, keep the old name working rather than changing the test.
test.each([
  "1.single.bolt.2",
  "1.twin.rocket.sine.homing.spiral.explosion.split.7",
  "1.cone.laser.boomerang.accelerate.chain.airburst.6",
  "1.ring.beam.overdrive.overdrive.shockwave.frost.6",
])("%s opens as the parts that it names, in that order", (code) => {
  const { weapon, problem } = opened(code);
  expect([partsOf(weapon), problem]).toEqual([code.split(".").slice(1, -1), null]);
});

test("any weapon comes back from its link, and a link that is cut short says that it is damaged", async () => {
  const property = fc.property(fc.array(fc.constantFrom(...PART_IDS), { maxLength: 20 }), (parts) => {
    const weapon = weaponOf(parts);
    const link = linkTo(weapon, PAGE);
    expect(weaponIn(link)).toEqual({ weapon, problem: null });
    for (let length = link.indexOf("=") + 2; length < link.length; length++) {
      expect(weaponIn(link.slice(0, length))).toEqual({
        weapon: STARTING_WEAPON,
        problem: expect.stringContaining("damaged"),
      });
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test.each([
  "1.cone.lazer.2",
  "1.cone.bolt.sine.sine.4",
  "1.cone.bolt.explosion.airburst.4",
  "1.constructor.1",
  "%",
  "...",
])("%s is damaged, and opens the starting weapon", (code) =>
  expect(opened(code)).toEqual({ weapon: STARTING_WEAPON, problem: expect.stringContaining("damaged") }),
);

test("a newer version says so, and no weapon at all is no problem", () => {
  expect(opened("2.cone.bolt.2").problem).toContain("newer");
  expect(opened("")).toEqual({ weapon: STARTING_WEAPON, problem: null });
});

test("capitals and the punctuation of a sentence change nothing", () => {
  expect(opened("1.Cone.LASER.2).")).toEqual(opened("1.cone.laser.2"));
});

test("a shared link keeps the page's path and drops the rest, which the address bar keeps", () => {
  expect(linkTo(STARTING_WEAPON, `${PAGE}?workshop&debug#top`)).toBe(`${PAGE}?workshop=1.single.bolt.2`);
  expect(withWeapon(`${PAGE}?workshop&debug`, STARTING_WEAPON)).toBe(`${PAGE}?workshop=1.single.bolt.2&debug=`);
});
