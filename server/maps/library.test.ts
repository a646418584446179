import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { SHIP } from "../../shared/content/ship.ts";
import { distance } from "../../shared/core/vector.ts";
import { seatsOn } from "../../shared/match/mode-definition.ts";
import { BRAWL_MODE } from "../../shared/modes/brawl/definition.ts";
import { turretStats } from "../../shared/sim/turrets/turret-stats.ts";
import { ClearanceGrid } from "./geometry/clearance-grid.ts";
import { loadMaps } from "./library.ts";
import { fixtureText, folderOf, layer, point, properties, tiledMap } from "./testing/map-files.ts";

const shipped = loadMaps();
const loadHostMaps = (folder) => {
  const { maps, problems } = loadMaps(folder);
  return { ids: maps.slice(shipped.maps.length).map((map) => map.id), problems };
};

test("each mode has shipped maps, which differ in palette and have no notes", () => {
  expect(shipped.problems).toEqual([]);
  expect(shipped.maps.map(({ id, modes }) => `${id} ${modes[0]}`)).toEqual([
    "cinder-hollow brawl",
    "frostfang brawl",
    "geode-halls brawl",
    "great-vault brawl",
    "mossgate holdout",
    "sunken-well holdout",
    "twin-forges siege",
    "wyrm-roads siege",
  ]);
  expect(new Set(shipped.maps.map(({ modes, palette }) => `${modes} ${palette}`)).size).toBe(shipped.maps.length);
});

test("the unedited template supports both modes", () => {
  const { maps, problems } = loadMaps(join(import.meta.dirname, "../../maps/template"));
  expect(problems).toEqual([]);
  expect(maps.at(-1)).toMatchObject({ name: "My Cavern", modes: ["brawl", "holdout"] });
});

test("a bad map doesn't stop the others from loading, and tilesets and unrelated files are skipped", () => {
  const folder = folderOf({
    "a-broken.tmj": "{",
    "B-LOUD.TMX": fixtureText("tiles-csv.tmx"),
    "c-noted.json": tiledMap([layer("doodles", [point(1, 1)])]),
    "c-noted.tmj": tiledMap(),
    "rock.json": { type: "tileset" },
    "._c-noted.json": "\0",
    "notes.txt": "",
    "rock.xml": fixtureText("rock.xml"),
  });
  expect(loadHostMaps(folder)).toEqual({
    ids: ["B-LOUD", "c-noted"],
    problems: [/a-broken.tmj: .*JSON/, /c-noted.json: Loaded.*"doodles"/, /c-noted.tmj: .*Rename/].map((p) =>
      expect.stringMatching(p),
    ),
  });
});

test("a host's map takes the place of the shipped map with its id", () => {
  const { maps, problems } = loadMaps(folderOf({ "Frostfang.tmj": tiledMap() }));
  expect([maps.length, maps[1].id, maps[1].width]).toEqual([shipped.maps.length, "Frostfang", 1000]);
  expect(problems).toEqual([expect.stringContaining("replaces the shipped map")]);
});

test("maps with one name are told apart, within the limit on a name", () => {
  const named = (name) => tiledMap([], properties({ name }));
  const long = "x".repeat(40);
  const { maps } = loadMaps(
    folderOf({ "a.tmj": named("Mossgate"), "b.tmj": named(long), [`${long}.tmj`]: named(long) }),
  );
  expect(maps.slice(-3).map(({ name }) => name)).toEqual(["Mossgate (a)", long, `${"x".repeat(36)} (2)`]);
});

test("a missing folder is reported, and the shipped maps still load", () => {
  const { maps, problems } = loadMaps(join(folderOf({}), "gone"));
  expect(maps).toEqual(shipped.maps);
  expect(problems).toEqual([expect.stringMatching(/gone: .*Check its path/)]);
});

describe.each(shipped.maps)("$name", (map) => {
  test("has at most 100 convex pieces, and no narrow gap that a ship could get stuck in", () => {
    expect(map.walls.length).toBeLessThanOrEqual(100);
    const wide = new ClearanceGrid(map, 48);
    expect(new Set(wide.openPoints(1).map((position) => wide.regionAt(position))).size).toBe(1);
    const narrow = new ClearanceGrid(map, SHIP.radius)
      .openPoints(1)
      .filter((position) => wide.regionAt(position) === null);
    expect(narrow.filter((position) => !wide.nearest(position, 64))).toEqual([]);
  });
});

describe.each(shipped.maps.filter((map) => map.modes.includes("brawl")))("$name", (map) => {
  test("gives each team a spawn for each of its seats, as far from the pads as the other's and out of the sentries' range", () => {
    const [first, second] = [1, 2].map((team) => map.spawns.filter((spawn) => spawn.team === team));
    const padDistances = (spawns) =>
      spawns.flatMap((spawn) => map.pads.map((pad) => Math.round(distance(spawn, pad)))).sort();
    expect([first.length, second.length]).toEqual(Array(2).fill(seatsOn(BRAWL_MODE, map) / 2));
    expect(padDistances(first)).toEqual(padDistances(second));
    const nearest = Math.min(...map.spawns.flatMap((spawn) => map.sentries.map((sentry) => distance(spawn, sentry))));
    expect(nearest).toBeGreaterThan(turretStats("basic", 1).range + SHIP.radius);
  });
});
