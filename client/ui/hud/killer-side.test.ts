import { expect, test } from "vitest";
import { CAVERN } from "../../../shared/content/sides.ts";
import { addCreature } from "../../../shared/sim/lifecycle/spawn-creature.ts";
import { spawnShip } from "../../../shared/sim/lifecycle/spawn-ship.ts";
import { addTurret } from "../../../shared/sim/turrets/spawn-turret.ts";
import { matchScene } from "../../../shared/testing/match-scene.ts";
import { sideOfKiller } from "./killer-side.ts";

const at = (x) => ({ x, y: 1500 });

/** Ada, of the first team, dies at x = 500 to whatever `addEnemies` adds. */
function sideThatKillsAda(addEnemies) {
  const scene = matchScene("brawl", { teams: true, lethalBats: true });
  const { world } = scene;
  const ada = scene.join("Ada", 1);
  spawnShip(world, ada, at(500));
  Object.assign(ada, { shielded: false, health: 1 });
  addEnemies(world, scene);
  scene.until(() => !ada.alive, undefined, 10);
  return sideOfKiller(ada.killedBy, ada, world);
}

test("a team's sentry kills for its team, and a map's sentry for the cavern", () => {
  expect(sideThatKillsAda((world) => addTurret(world, "lane-sentry", at(700), null, 2))).toBe(2);
  expect(sideThatKillsAda((world) => addTurret(world, "basic", at(700), null))).toBe(CAVERN);
});

test.each([
  [2, CAVERN],
  [CAVERN, 2],
])("a bat of side %i kills for that side while one of side %i is elsewhere", (side, otherSide) => {
  const addBats = (world) => {
    addCreature(world, "bat", at(2800), { side: otherSide });
    addCreature(world, "bat", at(540), { side });
  };
  expect(sideThatKillsAda(addBats)).toBe(side);
});

test("a turret kills for its team after its owner has left", () => {
  const leaveTurret = (world, { join, match }) => {
    const bob = join("Bob", 2);
    addTurret(world, "basic", at(700), bob);
    match.leave(bob.id);
  };
  expect(sideThatKillsAda(leaveTurret)).toBe(2);
});
