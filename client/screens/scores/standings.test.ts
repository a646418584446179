import { expect, test } from "vitest";
import { modeUi } from "../../modes/registry.ts";
import { standings } from "../../ui/hud/standings.ts";

const verdict = (status, rows, side) => modeUi(status.mode).verdict(status, rows, side);
const ship = (id, name, kills, deaths = 0) => ({ id, name, side: id, kills, deaths, weaponDamage: 0, turretDamage: 0 });
const ships = [ship(3, "Ada", 4, 2), ship(4, "Bo", 1), ship(5, "Cy", 4, 1)];
const brawl = (more) => ({ mode: "brawl", over: true, teams: false, teamKills: [0, 0], ...more });

test("equal kills share a place, and are a tie that names both", () => {
  const status = brawl({ winners: [3, 5] });
  const rows = standings(ships, status);
  expect(rows.map(({ name, place }) => `${place} ${name}`)).toEqual(["1 Cy", "1 Ada", "3 Bo"]);
  expect(verdict(status, rows, 4)).toMatchObject({ title: "A tie", names: ["Cy", "Ada"] });
});

test("one result reads differently to the winners, the losers and a spectator", () => {
  const status = brawl({ teams: true, teamKills: [7, 20], winners: [2] });
  expect([2, 1, null].map((side) => verdict(status, [], side).title)).toEqual(["Victory", "Defeat", "Match over"]);
  expect(verdict(status, [], 1)).toMatchObject({ names: ["Team Flame"], detail: "wins with 20 kills." });
});

test("falling in endless play is no defeat", () => {
  const status = { mode: "holdout", over: true, phase: "lost", wave: 18, lastWave: 15, endless: true };
  expect(verdict(status, [], 1)).toMatchObject({ tone: "even", detail: "The core fell in wave 18, 3 past the last." });
});
