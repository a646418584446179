import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SHIP } from "../../shared/content/ship.ts";
import { distance } from "../../shared/core/vector.ts";
import { turretStats } from "../../shared/sim/turrets/turret-stats.ts";
import { loadMaps } from "./library.ts";
import { OpenSpace } from "./open-space.ts";
import { fixtureText, folderOf, layer, point, tiledMap } from "./testing/map-files.ts";

const shipped = loadMaps();
const hosted = (folder) => {
  const { maps, problems } = loadMaps(folder);
  return { ids: maps.slice(shipped.maps.length).map((map) => map.id), problems };
};

test("three Brawl maps and two Holdout maps ship, each with its own palette and with nothing to note", () => {
  expect(shipped.problems).toEqual([]);
  expect(shipped.maps.map(({ id, modes }) => `${id} ${modes}`)).toEqual([
    "cinder-hollow brawl",
    "frostfang brawl",
    "geode-halls brawl",
    "mossgate holdout",
    "sunken-well holdout",
  ]);
  expect(new Set(shipped.maps.map((map) => map.palette)).size).toBe(5);
});

test("the template plays in both modes as it comes", () => {
  const { maps, problems } = loadMaps(join(import.meta.dirname, "../../maps/template"));
  expect(problems).toEqual([]);
  expect(maps.at(-1)).toMatchObject({ name: "My Cavern", modes: ["brawl", "holdout"] });
});

test("a bad map hides no other, and tilesets and stray files are passed over", () => {
  const folder = folderOf({
    "a-broken.tmj": "{",
    "B-LOUD.TMX": fixtureText("tiles-csv.tmx"),
    "c-noted.json": tiledMap([layer("doodles", [point(1, 1)])]),
    "Frostfang.tmj": tiledMap(),
    "rock.json": { type: "tileset" },
    "._c-noted.json": "\0",
    "notes.txt": "",
  });
  expect(hosted(folder)).toEqual({
    ids: ["B-LOUD", "c-noted"],
    problems: [/Frostfang.tmj: .*Rename/, /a-broken.tmj: .*JSON/, /c-noted.json: Loaded.*"doodles"/].map((p) =>
      expect.stringMatching(p),
    ),
  });
});

test("a missing folder is reported, and the shipped maps still load", () => {
  const { maps, problems } = loadMaps(join(folderOf({}), "gone"));
  expect(maps).toEqual(shipped.maps);
  expect(problems).toEqual([expect.stringMatching(/gone: .*Check its path/)]);
});

describe.each(shipped.maps)("$name", (map) => {
  test("has few pieces, and no slit or pocket that a ship could wedge itself in", () => {
    expect(map.walls.length).toBeLessThanOrEqual(100);
    const roomy = new OpenSpace(map, 48);
    expect(new Set(roomy.spots(1).map((spot) => roomy.chamberAt(spot))).size).toBe(1);
    const tight = new OpenSpace(map, SHIP.radius).spots(1).filter((spot) => roomy.chamberAt(spot) === null);
    expect(tight.filter((spot) => !roomy.nearest(spot, 64))).toEqual([]);
  });
});

describe.each(shipped.maps.filter((map) => map.modes.includes("brawl")))("$name", (map) => {
  test("gives each team eight spawns, as far from the pads as the other's and out of the sentries' range", () => {
    const [first, second] = [1, 2].map((team) => map.spawns.filter((spawn) => spawn.team === team));
    const journeys = (spawns) =>
      spawns.flatMap((spawn) => map.pads.map((pad) => Math.round(distance(spawn, pad)))).sort();
    expect([first.length, second.length]).toEqual([8, 8]);
    expect(journeys(first)).toEqual(journeys(second));
    const nearest = Math.min(...map.spawns.flatMap((spawn) => map.sentries.map((sentry) => distance(spawn, sentry))));
    expect(nearest).toBeGreaterThan(turretStats("basic", 1).range + SHIP.radius);
  });
});
