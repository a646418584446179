import { expect, test } from "vitest";
import { BRAWL } from "../../shared/content/modes/brawl.ts";
import { CAVERN, FIRST_SOLO_SIDE, LAST_SIDE, TEAMS } from "../../shared/content/sides.ts";
import { MAX_SEATS } from "../../shared/modes/registry.ts";
import { matchScene } from "../../shared/testing/match-scene.ts";
import { SHIP_STYLES, sideStyle } from "./side-styles.ts";

test("the two teams differ in shape as well as colour", () => {
  const [first, second] = TEAMS.map(sideStyle);
  for (const trait of ["colour", "hull", "mark"]) expect(first[trait]).not.toBe(second[trait]);
});

test("in a full free-for-all no two ships share a colour, with each other or with the cavern", () => {
  const sides = [CAVERN, ...Array.from({ length: BRAWL.seats }, (_, seat) => FIRST_SOLO_SIDE + seat)];
  expect(new Set(sides.map((side) => sideStyle(side).colour)).size).toBe(sides.length);
});

test("in the largest free-for-all no two ships share both colour and hull", () => {
  const styles = Array.from({ length: MAX_SEATS }, (_, seat) => sideStyle(FIRST_SOLO_SIDE + seat));
  expect(new Set(styles.map(({ colour, hull }) => colour + hull)).size).toBe(64);
});

test("every side that a ship can be on has a ship painted for it", () => {
  for (let side = CAVERN + 1; side <= LAST_SIDE; side++) expect(SHIP_STYLES).toContain(sideStyle(side));
});

test("ships keep different colours while players join and leave a full free-for-all", () => {
  const { match, world, join, hold, run } = matchScene("brawl", { fillTo: BRAWL.seats });
  for (let round = 0; round < 4; round++) {
    run(0.1);
    const ship = join();
    expect(new Set(world.ships.map(({ side }) => sideStyle(side).colour)).size).toBe(BRAWL.seats);
    hold(ship, { fire: true });
    run(0.1);
    match.leave(ship.id);
  }
});
