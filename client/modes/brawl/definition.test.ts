import { expect, test } from "vitest";
import { standings } from "../../ui/hud/standings.ts";
import { modeUi } from "../registry.ts";

const { outcome } = modeUi("brawl");
const ship = (id, name, kills, deaths = 0) => ({ id, name, side: id, kills, deaths, weaponDamage: 0, turretDamage: 0 });
const ships = [ship(3, "Ada", 4, 2), ship(4, "Bo", 1), ship(5, "Cy", 4, 1)];
const brawl = (more) => ({ mode: "brawl", over: true, teams: false, teamKills: [0, 0], ...more });

test("players with equal kills share a rank, and the tie names both", () => {
  const status = brawl({ winners: [3, 5] });
  const rows = standings(ships, status);
  expect(rows.map(({ name, rank }) => `${rank} ${name}`)).toEqual(["1 Cy", "1 Ada", "3 Bo"]);
  expect(outcome(status, rows, 4)).toMatchObject({ title: "results.tie", names: ["Cy", "Ada"] });
});

test("winners, losers and spectators each get their own title", () => {
  const status = brawl({ teams: true, teamKills: [7, 20], winners: [2] });
  expect([2, 1, null].map((side) => outcome(status, [], side).title)).toEqual([
    "results.victory",
    "results.defeat",
    "results.over",
  ]);
  expect(outcome(status, [], 1)).toMatchObject({
    names: ["Team Flame"],
    detail: "mode.brawl.wins",
    values: { kills: 20 },
  });
});
