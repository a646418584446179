import { deflateSync, gzipSync, zstdCompressSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { checkMap } from "./check.ts";
import {
  fileOf,
  fixture,
  fixtureText,
  layer,
  point,
  pointList,
  properties,
  rectangle,
  tiledMap,
} from "./testing/map-files.ts";

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const walls = (...objects) => layer("walls", objects);
const boulder = rectangle(400, 300, 200, 200, { id: 4, name: "boulder" });
const core = layer("core", [point(800, 400)]);
const path = (...pairs) => layer("paths", [{ id: 6, x: 0, y: 0, polyline: pointList(...pairs) }]);
const laneMap = (...pairs) =>
  tiledMap([layer("core", [point(200, 400), point(1800, 400)]), path(...pairs)], { width: 100 });
const tiles = (more) => tiledMap([{ type: "tilelayer", name: "walls", width: 50, height: 40, ...more }]);
const compressedTiles = (compression, bytes) =>
  tiles({ encoding: "base64", compression, data: bytes.toString("base64") });
const oversizedData = Buffer.alloc(16 * 1024 * 1024);
const chunk = (x, y) => ({ x, y, width: 1, height: 1, data: [1] });
const zigzag = (count) => many(count, (i) => ({ x: i, y: i % 2 }));

test("the summary counts the map's walls and spawns", () => {
  const { ok, output } = checkMap(fixture("shapes.tmx"), { json: true });
  expect(ok).toBe(true);
  expect(JSON.parse(output)).toEqual({
    name: "shapes",
    width: 1280,
    height: 800,
    modes: expect.arrayContaining(["brawl"]),
    walls: 7,
    spawns: 2,
    notes: [],
  });
  expect(checkMap(fixture("shapes.tmx"), { json: false }).output).toContain("7 walls in 10 convex pieces, 2 spawns");
});

test.each([
  ["an empty file", "", /empty/],
  ["broken JSON", '{"type": "map",', /neither XML nor valid JSON/],
  ["broken XML", "<map>\n<layer></map>", /not valid XML \(line 2/],
  ["XML entities", '<!DOCTYPE map [<!ENTITY a "b">]><map/>', /entities/],
  ["an undeclared code page", Buffer.from('{"name": "Höhle"}', "latin1"), /Save it as UTF-8/],
  ["other JSON", [1, 2], /not a Tiled map/],
  ["a tileset", fixtureText("rock.xml"), /tileset, not a map/],
  ["a huge file", " ".repeat(5e6), /limit of 4 MB/],
  ["an isometric map", tiledMap([], { orientation: "isometric" }), /"isometric"\. Make it orthogonal/],
  ["an oversized map", tiledMap([], { width: 1e6 }), /20000000 × 800 px.*8000/],
  ["a newer format", tiledMap([], properties({ format: 2 })), /"2".*Update Emberdeep/],
  ["an unknown palette", tiledMap([], properties({ palette: "pink" })), /"pink"\. Choose from ember/],
  ["a long name", tiledMap([], properties({ name: "x".repeat(41) })), /"name".*40 characters/],
  ["Holdout with no core", tiledMap([], properties({ modes: "holdout" })), /"core" and "paths"/],
  ["no spawns", tiledMap([layer("spawns", []), layer("starts", [point(99, 99)])]), /no spawns.*"starts"/],
  [
    "a spawn in a wall",
    tiledMap([walls(boulder), layer("spawns", [point(450, 350, { id: 7, name: "east" })])]),
    /\(450, 350\), object 7 "east".*inside a wall \(object 4 "boulder".*Move it/,
  ],
  ["a spawn outside", tiledMap([layer("spawns", [point(-5, 100)])]), /outside the map/],
  ["a spawn in a narrow gap", tiledMap([walls(rectangle(0, 0, 90, 800), rectangle(110, 0, 90, 800))]), /wedged/],
  [
    "a spawn behind a gap too narrow for a ship",
    tiledMap([
      walls(rectangle(500, 32, 20, 768)),
      layer("spawns", [point(900, 99, { id: 3 }), point(99, 99), point(99, 400)]),
    ]),
    /object 3 .*can't be reached from the spawn at \(99, 99\)/,
  ],
  ["a third team", tiledMap([layer("spawns", [point(99, 99, properties({ team: 3 }))])]), /team "3"\. Make it 1 or 2/],
  ["spawns as tiles", tiledMap([{ type: "tilelayer", name: "spawns", data: [1] }]), /no spawns.*object layer instead/],
  ["a coordinate that is not a number", tiledMap([walls({ ...boulder, x: "4,5" })]), /object 4 "boulder".*"x"/],
  ["a point as a wall", tiledMap([walls(point(300, 300, { id: 2 }))]), /object 2 .*has none/],
  [
    "a self-intersecting polygon",
    tiledMap([walls({ id: 2, polygon: pointList([300, 300], [400, 400], [400, 300], [300, 400]) })]),
    /object 2 .*crosses itself/,
  ],
  [
    "a missing template",
    tiledMap([walls({ id: 2, template: "gone.tx" })]),
    /template "gone.tx" of object 2.*no such file/,
  ],
  [
    "a path that misses the core",
    tiledMap([core, path([99, 400], [600, 400])]),
    /object 6 .*misses the core.*\(800, 400\)/,
  ],
  [
    "a path through a wall",
    tiledMap([walls(boulder), core, path([99, 400], [800, 400])]),
    /runs through a wall \(object 4/,
  ],
  [
    "a path along a wall",
    tiledMap([walls(boulder), core, path([99, 290], [700, 290], [800, 400])]),
    /no room for a crawler/,
  ],
  ["a path with no core", tiledMap([path([99, 400], [800, 400])]), /no core/],
  ["a core with no path", tiledMap([core]), /no path/],
  ["three cores", tiledMap([core, core, core]), /a third/],
  ["two cores close together", tiledMap([core, core, path([99, 400], [800, 400])]), /0 px from the other core.*1200/],
  ["a lane that misses a core", laneMap([1800, 400], [600, 400]), /misses a core.*\(200, 400\)/],
  ["too many objects", tiledMap([walls(...many(2001, () => boulder))]), /objects than the limit of 2000/],
  ["too many layers", tiledMap(many(200, () => walls())), /layers than the limit of 200/],
  [
    "too many spawns",
    tiledMap([
      layer(
        "spawns",
        many(129, () => point(99, 99)),
      ),
    ]),
    /129 spawns.*128/,
  ],
  ["too many points in a shape", tiledMap([walls({ polyline: zigzag(501) })]), /501 points/],
  ["too many points in all", tiledMap([walls(...many(41, () => ({ polyline: zigzag(500) })))]), /limit of 20000/],
  ["too many pieces", tiledMap([walls(...many(1501, () => boulder))]), /1500 convex pieces/],
  ["chunks far apart", tiles({ chunks: [chunk(0, 0), chunk(90000, 90000)] }), /90001 × 90001 tiles/],
  ["too few tiles", tiles({ data: [1, 2] }), /"walls" holds 2 tiles.*2000/],
  ["an unknown compression", compressedTiles("lzma", Buffer.alloc(8)), /"lzma"/],
  ["damaged tiles", compressedTiles("zstd", Buffer.from("not zstd at all")), /damaged/],
  [
    "zlib data that decompresses past the layer size",
    compressedTiles("zlib", deflateSync(oversizedData)),
    /more than its 2000 tiles/,
  ],
  [
    "gzip data that decompresses past the layer size",
    compressedTiles("gzip", gzipSync(oversizedData)),
    /more than its 2000 tiles/,
  ],
  [
    "zstd data that decompresses past the layer size",
    compressedTiles("zstd", zstdCompressSync(oversizedData)),
    /more than its 2000 tiles/,
  ],
])("%s is refused, naming the file and the fault", (_, content, fault) => {
  const file = fileOf(content);
  const { ok, output } = checkMap(file, { json: false });
  expect(output).toMatch(fault);
  expect([ok, output.startsWith(`${file}: `)]).toEqual([false, true]);
});

test("a gap of 48 px connects two regions at every offset from the grid", () => {
  for (let top = 300; top < 308; top++) {
    const divide = walls(rectangle(500, 0, 20, top), rectangle(500, top + 48, 20, 800));
    const map = tiledMap([divide, layer("spawns", [point(99, 99), point(900, 99)])]);
    expect(checkMap(fileOf(map), { json: false }).ok).toBe(true);
  }
});

test("an error is JSON with --json, and control characters in an object's name are removed", () => {
  const file = fileOf(tiledMap([walls(point(300, 300, { name: "a\u001b[2J\nb" }))]));
  expect(JSON.parse(checkMap(file, { json: true }).output).error).toContain('"a [2J b"');
  expect(checkMap("nowhere.tmx", { json: false })).toEqual({
    ok: false,
    output: expect.stringContaining("no such file"),
  });
});

test.each(["tiles-infinite.tmj", "tiles-zstd.tmx"])(
  "any one value of %s can be wrong without a crash",
  async (name) => {
    const text = fixtureText(name);
    const values = [...text.matchAll(/(?<=[:=])("[^"]*"|-?\d+)/g)];
    const wrong = fc.constantFrom(
      '""',
      '"-1"',
      '"0"',
      '"0.5"',
      '"1e99"',
      '"9999999"',
      '"constructor"',
      "null",
      "[]",
      "{}",
    );
    const property = fc.property(fc.constantFrom(...values), wrong, ({ index, 0: old }, value) => {
      const file = fileOf(text.slice(0, index) + value + text.slice(index + old.length));
      const { ok, output } = checkMap(file, { json: false });
      expect(output).toContain(ok ? "ready to play" : file);
      expect(output).not.toMatch(/NaN|Infinity|undefined/);
    });
    await fc.assert(property, { seed: 1, numRuns: 150 });
  },
);
