import { expect, test } from "vitest";
import { PARTS } from "../../content/parts.ts";
import { matchScene } from "../../testing/match-scene.ts";
import { previewPart } from "../weapons/part-preview.ts";
import { partsOf, weaponOf } from "../weapons/weapon.ts";
import { grantChoices, OFFERABLE_PARTS } from "./part-offers.ts";
import { givePart } from "./pickups.ts";

function offered(choices, rerolls = 0) {
  const game = matchScene("brawl");
  const ship = game.join();
  grantChoices(ship, choices, rerolls);
  game.tick();
  return { ...game, ship };
}

test("through a thousand choices, every offer is three different parts that the weapon can use", () => {
  const { world, ship, command } = offered(1000, 1);
  const seen = new Set();
  while (ship.offer.length > 0) {
    if (world.random.next() < 0.3) command(ship, "reroll");
    expect(new Set(ship.offer).size).toBe(3);
    for (const part of ship.offer) {
      seen.add(part);
      expect(previewPart(ship.weapon, part).refused).toBe(false);
      expect(ship.weapon.emitter === "beam" && PARTS[part].slot === "motion").toBe(false);
    }
    const index = world.random.pick([0, 1, 2]);
    const part = ship.offer[index];
    expect(command(ship, "choose", { index })).toBeNull();
    expect(partsOf(ship.weapon)).toContain(part);
  }
  expect(seen).toEqual(new Set(OFFERABLE_PARTS));
});

test("a death leaves the current offer unchanged, and queues another choice", () => {
  const { ship, join, strike, until, command } = offered(1);
  const { offer } = ship;
  strike(ship, join());
  until(() => ship.alive);
  expect(ship.offer).toEqual(offer);
  command(ship, "choose", { index: 0 });
  expect(ship.offer).toHaveLength(3);
  command(ship, "choose", { index: 0 });
  expect(command(ship, "choose", { index: 0 })).toBe("no-offer");
});

test("picking up a part that is on offer replaces that one alone", () => {
  const { world, ship, tick } = offered(1);
  ship.offer = ["twin", "chain", "sine"];
  givePart(world, ship, "chain");
  tick();
  expect(ship.offer).toEqual(["twin", expect.not.stringMatching(/^(chain|twin|sine)$/), "sine"]);
});

test("a reroll shows three new parts, once", () => {
  const { ship, command } = offered(1, 1);
  const { offer } = ship;
  expect(command(ship, "reroll")).toBeNull();
  expect(ship.offer.filter((part) => offer.includes(part))).toEqual([]);
  expect(command(ship, "reroll")).toBe("no-reroll");
});

test("an unused reroll is not saved for later", () => {
  const { ship, command } = offered(1, 1);
  command(ship, "choose", { index: 0 });
  expect(ship.rerolls).toBe(0);
});

test.each([-1, 3, 0.5, Number.NaN])("choosing index %d is refused, and the offer remains", (index) => {
  const { ship, command } = offered(1);
  expect(command(ship, "choose", { index })).toBe("not-on-offer");
  expect(ship.offer).toHaveLength(3);
  expect(ship.weapon).toEqual(weaponOf([]));
});
