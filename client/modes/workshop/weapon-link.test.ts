import * as fc from "fast-check";
import { expect, test } from "vitest";
import { PART_IDS, STARTING_WEAPON } from "../../../shared/content/parts.ts";
import { partsOf, weaponOf } from "../../../shared/sim/weapons/weapon.ts";
import { parseWeaponLink, weaponLink, withWeapon } from "./weapon-link.ts";

const PAGE = "http://192.0.2.1:2567/games/";
const opened = (code) => parseWeaponLink(`${PAGE}?workshop=${code}`);

// Players have shared links like these. If one fails, keep the old name working rather than changing the test.
test.each([
  "1.single.bolt.2",
  "1.twin.rocket.sine.homing.spiral.explosion.split.7",
  "1.cone.laser.boomerang.accelerate.chain.airburst.6",
  "1.ring.beam.overdrive.overdrive.shockwave.frost.6",
])("%s opens as the parts that it names, in that order", (code) => {
  const { weapon, error } = opened(code);
  expect([partsOf(weapon), error]).toEqual([code.split(".").slice(1, -1), null]);
});

test("any weapon round-trips through its link, and a truncated link is reported as damaged", async () => {
  const property = fc.property(fc.array(fc.constantFrom(...PART_IDS), { maxLength: 20 }), (parts) => {
    const weapon = weaponOf(parts);
    const link = weaponLink(weapon, PAGE);
    expect(parseWeaponLink(link)).toEqual({ weapon, error: null });
    for (let length = link.indexOf("=") + 2; length < link.length; length++) {
      expect(parseWeaponLink(link.slice(0, length))).toEqual({
        weapon: STARTING_WEAPON,
        error: expect.stringContaining("damaged"),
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
  expect(opened(code)).toEqual({ weapon: STARTING_WEAPON, error: expect.stringContaining("damaged") }),
);

test("a link from a newer version is reported, and an empty one is not an error", () => {
  expect(opened("2.cone.bolt.2").error).toContain("newer");
  expect(opened("")).toEqual({ weapon: STARTING_WEAPON, error: null });
});

test("letter case and trailing punctuation are ignored", () => {
  expect(opened("1.Cone.LASER.2).")).toEqual(opened("1.cone.laser.2"));
});

test("a shared link drops the other query parameters, and the address bar keeps them", () => {
  expect(weaponLink(STARTING_WEAPON, `${PAGE}?workshop&debug#top`)).toBe(`${PAGE}?workshop=1.single.bolt.2`);
  expect(withWeapon(`${PAGE}?workshop&debug`, STARTING_WEAPON)).toBe(`${PAGE}?workshop=1.single.bolt.2&debug=`);
});
