import { expect, test } from "vitest";
import { STARTING_WEAPON } from "../../content/parts.ts";
import { stepTrigger } from "./gun.ts";
import { previewPart } from "./part-preview.ts";
import { kindOf, weaponOf, withPart } from "./weapon.ts";
import { weaponStats } from "./weapon-stats.ts";

test("a motion is refused when one of its kind is anywhere in the list", () => {
  const weapon = weaponOf(["sine", "homing"]);
  expect(withPart(weapon, "sine")).toBe(weapon);
  expect(withPart(weapon, "straight")).toBe(weapon);
  expect(previewPart(weapon, "sine")).toEqual({ refused: true, replaces: null, caveat: "duplicate" });
});

test("an airburst is an explosion, so a weapon takes only one of them", () => {
  expect(weaponOf(["explosion", "chain", "airburst"]).impacts).toEqual(["explosion", "chain"]);
});

test("overdrive can be added more than once", () => {
  const weapon = weaponOf(["overdrive", "overdrive"]);
  expect(["straight", ...weapon.motions].map(kindOf)).toEqual(["straight", "straight", "straight"]);
  expect(weaponStats(weapon).motions).toHaveLength(3);
});

test("a part added to a full slot replaces the oldest, and the preview names that part", () => {
  const weapon = weaponOf(["sine", "homing", "spiral", "split", "chain"]);
  expect(previewPart(weapon, "accelerate").replaces).toBe("sine");
  expect(withPart(weapon, "accelerate").motions).toEqual(["homing", "spiral", "accelerate"]);
  expect(withPart(weapon, "frost").impacts).toEqual(["chain", "frost"]);
  expect(previewPart(STARTING_WEAPON, "cone").replaces).toBe("single");
  expect(previewPart(STARTING_WEAPON, "sine").replaces).toBeNull();
});

test("a motion has no effect on a beam, and the preview warns of that", () => {
  expect(previewPart(weaponOf(["beam"]), "sine").caveat).toBe("no-effect-on-beam");
  expect(previewPart(weaponOf(["sine"]), "beam").caveat).toBe("disables-motions");
  expect(weaponStats(weaponOf(["beam", "sine"])).damage).toBe(weaponStats(weaponOf(["beam"])).damage);
});

function shotsInAMinute(rate, held) {
  const gun = { cooldown: 0 };
  return Array.from({ length: 3600 }, (_, tick) => stepTrigger(gun, held(tick), rate)).filter(Boolean).length;
}

test.each([1, 1.6, 7, 11])(
  "a fire rate of %d is met on average, and tapping never fires more often than holding",
  (rate) => {
    const holding = shotsInAMinute(rate, () => true);
    expect(holding).toBe(Math.round(rate * 60));
    for (let period = 2; period < 70; period++) {
      expect(shotsInAMinute(rate, (tick) => tick % period === 0)).toBeLessThanOrEqual(holding);
      expect(shotsInAMinute(rate, (tick) => tick % period !== 1)).toBeLessThanOrEqual(holding);
    }
  },
);
