import { expect, test } from "vitest";
import { matchScene } from "../testing/match-scene.ts";

const count = (ships, wanted) => ships.filter(wanted).length;

test("bots fill empty seats, leave when humans join, and return when humans leave", () => {
  const { match, world, join, tick } = matchScene("brawl", { fillTo: 16 });
  tick();
  expect(new Set(world.ships.map(({ name }) => name)).size).toBe(16);
  const people = Array.from({ length: 5 }, () => join());
  expect([world.ships.length, count(world.ships, ({ bot }) => bot)]).toEqual([16, 11]);
  for (const { id } of people) match.leave(id);
  tick();
  expect(count(world.ships, ({ bot }) => bot)).toBe(16);
  expect(new Set(world.ships.map(({ side }) => side)).size).toBe(16);
});

test("no bots remain when there are more humans than seats to fill", () => {
  const { world, join, tick } = matchScene("holdout", { fillTo: 2 });
  tick();
  const people = [join(), join(), join()];
  tick();
  expect(world.ships).toEqual(people);
});

test("teams stay the same size when all humans pick the same team", () => {
  const { world, join, tick } = matchScene("brawl", { teams: true, fillTo: 6 });
  tick();
  for (const name of ["Ada", "Bo", "Cy"]) {
    join(name, 2);
    tick();
    expect([1, 2].map((team) => count(world.ships, ({ side }) => side === team))).toEqual([3, 3]);
  }
  expect(count(world.ships, ({ side, bot }) => side === 2 && bot)).toBe(0);
});

test("a bot is renamed when a human joins with a confusable name", () => {
  const { world, join, tick } = matchScene("brawl", { fillTo: 4 });
  tick();
  const bot = world.ships[2];
  const { name } = bot;
  join(name.toUpperCase());
  expect(world.ships).toContain(bot);
  expect(bot.name).not.toBe(name);
});

test("no bot replaces a player who leaves after the match is over", () => {
  const { match, world, join, until, status, tick } = matchScene("brawl", { fillTo: 3, timers: { matchSeconds: 1 } });
  const ada = join();
  until(() => status().over);
  match.leave(ada.id);
  tick();
  expect(world.ships).toHaveLength(2);
});

test.each([
  ["brawl", "kills"],
  ["holdout", "turretDamage"],
])("in %s, the bot with the least %s makes room", (mode, score) => {
  const { world, join, tick } = matchScene(mode, { fillTo: 3 });
  tick();
  const [first, second, third] = world.ships;
  first[score] = third[score] = 5;
  join();
  expect(world.ships).not.toContain(second);
});

test("teams stay the same size when humans ask for no team", () => {
  const { world, join, tick } = matchScene("brawl", { teams: true, fillTo: 6 });
  tick();
  for (let humans = 0; humans < 6; humans++) {
    for (const ship of world.ships) ship.kills = ship.side;
    join();
    expect(count(world.ships, ({ side }) => side === 1)).toBe(3);
  }
});

const sidesOf = ({ ships }) => ships.map(({ side, bot }) => `${side}${bot ? " bot" : ""}`).sort();

test("with no bots asked for, one still evens the teams after a leaver, and goes when it is not needed", () => {
  const { match, world, join } = matchScene("brawl", { teams: true, fillTo: 0 });
  const [ada, bo] = [1, 2, 1, 2].map((team, index) => join(`Pilot ${index}`, team));
  match.leave(ada.id);
  expect(sidesOf(world)).toEqual(["1", "1 bot", "2", "2"]);
  match.leave(bo.id);
  expect(sidesOf(world)).toEqual(["1", "2"]);
});

test("a leaver from the larger team brings no bot", () => {
  const { match, world, join } = matchScene("brawl", { teams: true, fillTo: 0 });
  const [ada] = [1, 1, 2].map((team, index) => join(`Pilot ${index}`, team));
  match.leave(ada.id);
  expect(sidesOf(world)).toEqual(["1", "2"]);
});

test.each(["brawl", "holdout"])("in %s, a bot has an idle player's seat until they return", (mode) => {
  const { match, world, join } = matchScene(mode, { fillTo: 0 });
  match.leave(join("Ada").id, "idle");
  expect(world.ships).toMatchObject([{ bot: true }]);
  join("Ada");
  expect(world.ships).toMatchObject([{ bot: false }]);
});
