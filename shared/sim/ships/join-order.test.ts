import { describe, expect, test } from "vitest";
import { SHIP } from "../../content/ship.ts";
import { scene } from "../../testing/scene.ts";
import { biteShips } from "../creatures/bites.ts";
import { collectPickups, dropEmbers, dropPart } from "./pickups.ts";

describe.each(["first", "second"])("when the nearer of two ships joined %s", (order) => {
  function twoShips(farParts = [], nearParts = []) {
    const game = scene();
    const add = { near: () => game.ship([980, 1000], nearParts), far: () => game.ship([1024, 1000], farParts) };
    const ships = order === "first" ? { near: add.near(), far: add.far() } : { far: add.far(), near: add.near() };
    return { ...game, ...ships };
  }
  const between = { x: 1000, y: 1000 };

  test("it gets the embers and the part that both reach", () => {
    const { world, near, far } = twoShips();
    dropEmbers(world, between, 7);
    dropPart(world, between, "homing");
    const { weapon } = far;
    collectPickups(world);
    expect([near.embers, far.embers, far.weapon, world.pickups]).toEqual([7, 0, weapon, []]);
  });

  test("a part that it has already goes to the other ship", () => {
    const { world, near, far } = twoShips([], ["beam"]);
    dropPart(world, between, "beam");
    collectPickups(world);
    expect(far.weapon).toEqual(near.weapon);
  });

  test("a creature that touches both bites it", () => {
    const { world, creature, near, far } = twoShips();
    creature("crawler", [between.x, between.y]);
    world.targets.reindex(world.tick);
    biteShips(world);
    expect([near.health < SHIP.health, far.health]).toEqual([true, SHIP.health]);
  });
});
