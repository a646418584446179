import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { distanceToSegment } from "../../shared/core/vector.ts";
import { evenOddPieces } from "./geometry/even-odd-fill.ts";
import { edgesOf, selfIntersection } from "./geometry/polygon.ts";
import { inspect, isInWall, layer, point, pointList, properties, rectangle, tiledMap } from "./testing/map-files.ts";

const read = (layers, more, files) => inspect(tiledMap(layers, more), files).result;
const containing = (...words) => words.map((each) => expect.stringContaining(each));
/** Each wall as [left, top, right, bottom]. */
const boxesOf = ({ map }) =>
  map.walls.map((wall) =>
    [Math.min, Math.max].flatMap((end) => ["x", "y"].map((axis) => end(...wall.map((p) => p[axis])))),
  );
const tileset = (more) => ({ firstgid: 1, tilewidth: 20, tileheight: 20, ...more });
const tileObject = (more) => ({ gid: 1, x: 400, y: 400, width: 40, height: 40, ...more });
/** Its first cell is from (200, 200) to (220, 220). */
const tileRow = (data, more) => ({
  type: "tilelayer",
  name: "walls",
  width: data.length,
  height: 1,
  offsetx: 200,
  offsety: 200,
  data,
  ...more,
});

describe("a tile object", () => {
  const spawnTile = { id: 0, type: "spawn", ...properties({ team: 2 }) };
  const xml =
    '<tileset tilewidth="20" tileheight="20"><tile id="0" class="spawn"><properties><property name="team" value="2"/></properties></tile></tileset>';
  test.each([
    ["an embedded tileset", tileset({ tiles: [spawnTile] }), {}],
    [
      "a tileset in the JSON of Tiled 1.1",
      tileset({ tiles: { 0: { type: "spawn" } }, tileproperties: { 0: { team: 2 } } }),
      {},
    ],
    ["an XML tileset", { firstgid: 1, source: "sets/a.tsx" }, {}],
    ["its tileset when it is flipped", tileset({ tiles: [spawnTile] }), { gid: 0xc0000001 }],
    ["its template's tileset", tileset(), { gid: undefined, template: "sets/start.tj" }],
  ])("takes its class and properties from %s", (_, entry, own) => {
    const files = {
      "sets/a.tsx": xml,
      "sets/start.tj": { tileset: { firstgid: 7, source: "a.tsx" }, object: { gid: 7 } },
    };
    const { map } = read([layer("things", [tileObject(own)])], { tilesets: [entry] }, files);
    expect(map.spawns[0]).toEqual({ x: 420, y: 380, team: 2 });
  });

  test("overrides its tile, which overrides its layer", () => {
    const objects = [tileObject(), tileObject(properties({ team: 1 })), tileObject({ type: "pad" })];
    const { map } = read([layer("roosts", objects, properties({ team: 1 }))], {
      tilesets: [tileset({ tiles: [spawnTile] })],
    });
    expect([map.spawns.map(({ team }) => team), map.pads.length]).toEqual([[2, 1, null], 1]);
  });

  const collection = { tilewidth: 100, tileheight: 100, tiles: [{ id: 0, imagewidth: 20, imageheight: 10 }] };
  test.each([
    ["its own image's size", collection, { width: 0, height: 0 }, [400, 390, 420, 400]],
    ["an offset scaled by its own image", { ...collection, tileoffset: { x: 5, y: 5 } }, {}, [410, 380, 450, 420]],
    [
      "the part of the image that it uses",
      { tiles: [{ id: 0, imagewidth: 99, imageheight: 99, width: 30, height: 8 }] },
      { width: 0, height: 0 },
      [400, 392, 430, 400],
    ],
    [
      "its proportions, if the tileset keeps them",
      { ...collection, fillmode: "preserve-aspect-fit" },
      {},
      [400, 370, 440, 390],
    ],
  ])("is drawn with %s", (_, set, own, box) => {
    expect(boxesOf(read([layer("walls", [tileObject(own)])], { tilesets: [tileset(set)] }))).toEqual([box]);
  });

  test("in a scenery layer doesn't need its tileset", () => {
    const { notes } = read([layer("things", [tileObject()])], { tilesets: [{ firstgid: 1, source: "gone.tsx" }] });
    expect(notes).toEqual(containing("tileset, which can't be read"));
  });
});

test.each([
  ["larger tiles", { tilewidth: 60, tileheight: 40 }, [1, 1], [[200, 180, 280, 220]]],
  [
    "smaller tiles",
    { tilewidth: 10, tileheight: 10 },
    [1, 1],
    [
      [200, 210, 210, 220],
      [220, 210, 230, 220],
    ],
  ],
  ["tiles with an offset", { tileoffset: { x: 3, y: -4 } }, [1], [[203, 196, 223, 216]]],
  ["diagonally flipped tiles", { tilewidth: 60 }, [0x20000001], [[200, 160, 220, 220]]],
  [
    "tiles of an image collection",
    { tiles: [{ id: 1, imagewidth: 20, imageheight: 90 }] },
    [1, 2],
    [
      [200, 200, 220, 220],
      [220, 130, 240, 220],
    ],
  ],
  [
    "tiles drawn at the grid's size",
    { tilewidth: 64, tileheight: 64, tilerendersize: "grid" },
    [1],
    [[200, 200, 220, 220]],
  ],
])("in a tile layer, %s are solid where Tiled draws them", (_, set, data, boxes) => {
  expect(boxesOf(read([tileRow(data)], { tilesets: [tileset(set)] }))).toEqual(boxes);
});

test("a wall tile whose tileset is missing fills its cell, with a note", () => {
  const result = read([tileRow([1])], { tilesets: [{ firstgid: 1, source: "gone.tsx" }] });
  expect([boxesOf(result), result.notes]).toEqual([[[200, 200, 220, 220]], containing('"gone.tsx"')]);
});

test("a polygon that crosses itself at one of its points keeps both lobes", () => {
  const { map } = read([
    layer("walls", [{ polygon: pointList([300, 300], [400, 400], [500, 500], [500, 300], [300, 500]) }]),
  ]);
  const spots = [
    [320, 400],
    [480, 400],
    [400, 320],
    [400, 480],
  ];
  expect(spots.map((spot) => isInWall(map, ...spot))).toEqual([true, true, false, false]);
});

test("any outline whose edges meet only at its points is filled by the even-odd rule", async () => {
  const onGrid = fc.integer({ min: 0, max: 3 }).map((step) => step * 100);
  const outlines = fc.array(fc.record({ x: onGrid, y: onGrid }), { minLength: 4, maxLength: 9 });
  const property = fc.property(
    outlines.filter((outline) => !selfIntersection(outline)),
    (outline) => {
      const edges = edgesOf(outline);
      const walls = evenOddPieces(outline);
      const samples = Array.from({ length: 100 }, (_, i) => ({
        x: 7 + (i % 10) * 31,
        y: 3 + Math.floor(i / 10) * 32,
      })).filter((sample) => !edges.some(([a, b]) => distanceToSegment(sample, a, b) < 1));
      const isFilled = ({ x, y }) =>
        edges.filter(([a, b]) => a.y < y !== b.y < y && a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y) < x).length %
          2 ===
        1;
      expect(samples.filter((sample) => isInWall({ walls }, sample.x, sample.y) !== isFilled(sample))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test.each([
  ["a tile layer named Path", tileRow([1], { name: "Path" })],
  ["an image layer named walls", { type: "imagelayer", name: "walls" }],
  ["a tile layer in a group named pads", { type: "group", name: "pads", layers: [tileRow([1], { name: "glow" })] }],
  ["a layer named paths with tile objects", layer("paths", [tileObject()])],
])("%s is left out with a note", (_, scenery) => {
  expect(read([scenery])).toMatchObject({ map: { walls: [], paths: [] }, notes: containing("Left out") });
});

test.each([
  ["an object's class", [layer("pads", [point(300, 300, { type: "Sentery" })])], {}, "sentry"],
  ["a layer's name", [layer("wlals", [rectangle(300, 300, 50, 50)])], {}, "walls"],
  ["a copied layer's name", [tileRow([1], { name: "Walls 2" })], {}, "walls"],
  ["a longer class", [layer("things", [point(300, 300, { class: "SpawnPoint" })])], {}, "spawn"],
  ["a layer's class", [layer("things", [point(300, 300)], { class: "rosts" })], {}, "roosts"],
  ["a group's name", [{ type: "group", name: "sentrys", layers: [layer("west", [point(300, 300)])] }], {}, "sentry"],
  [
    "a layer's name in a group with a role",
    [{ type: "group", name: "pads", layers: [layer("rost", [point(300, 300)])] }],
    {},
    "roost",
  ],
  ["a spawn's property", [layer("spawns", [point(300, 300, properties({ taem: 1 }))])], {}, "team"],
  ["a map's property", [], properties({ pallete: "abyss" }), "palette"],
])("a near miss in %s gets a suggestion", (_, layers, more, word) => {
  expect(read(layers, more).notes).toEqual(containing(`Did you mean "${word}"?`));
});

test("a class of the author's own gets no note", () => {
  const rocks = ["granite", "wal", "BigWall"].map((type) => rectangle(300, 300, 50, 50, { type }));
  expect(read([layer("walls", rocks)]).notes).toEqual([]);
});

describe("a path near the map's edge", () => {
  const holdout = (y, walls) => [
    layer("walls", walls),
    layer("core", [point(900, 400)]),
    layer("paths", [{ polyline: pointList([100, y], [900, y], [900, 400]) }]),
  ];

  test("is moved in, with a note", () => {
    const { map, notes } = read(holdout(30, []));
    expect([map.paths[0][0], notes]).toEqual([
      { x: 100, y: 56 },
      containing("(100, 30), so the game uses (100, 56), and moves 1 more point"),
    ]);
  });

  test("stays where it is if moving would put it in a wall", () => {
    expect(read(holdout(30, [rectangle(400, 60, 100, 100)])).map.paths[0][0]).toEqual({ x: 100, y: 30 });
  });

  test("is refused at the points that were drawn", () => {
    const { errors } = inspect(tiledMap(holdout(5, [rectangle(400, 30, 100, 100)])));
    expect(errors[0].message).toContain("between (100, 5) and (900, 5), once it is moved in");
  });
});

describe("scale", () => {
  const rows = ["#######", "#.....#", "#####.#", "#.....#", "#######"];
  const small = (more) =>
    tiledMap(
      [
        { type: "tilelayer", name: "walls", data: [...rows.join("")].map((cell) => Number(cell === "#")) },
        layer("spawns", [point(24, 24), point(24, 56)]),
      ],
      { width: 7, height: 5, tilewidth: 16, tileheight: 16, ...more },
    );

  test("is suggested for a map of 16 px tiles, and the suggested value works", () => {
    expect(inspect(small()).errors[0].message).toContain('"scale" property to 3.');
    expect(inspect(small(properties({ scale: 3 }))).result).toMatchObject({
      map: { width: 336, height: 240, spawns: pointList([72, 72], [72, 168]) },
      notes: [],
    });
  });

  test("leaves the positions in messages as Tiled shows them", () => {
    const { errors } = inspect(tiledMap([layer("walls", [rectangle(90, 90, 20, 20)])], properties({ scale: 2 })));
    expect(errors[0].message).toContain("The spawn at (100, 100)");
  });
});

test("an infinite map with one wall over its edge grows to hold it", () => {
  const { map } = read([layer("walls", [rectangle(950, 300, 100, 100)])], { infinite: true });
  expect(map).toMatchObject({ width: 1050, height: 800, spawns: pointList([100, 100]) });
});

test.each([
  [
    "a large tile covers a spawn",
    [tileRow([1], { offsetx: 0 })],
    { tilesets: [tileset({ tilewidth: 200, tileheight: 200 })] },
  ],
  [
    "a tile has a third team",
    [layer("spawns", [tileObject()])],
    { tilesets: [tileset({ tiles: [{ id: 0, ...properties({ team: 3 }) }] })] },
  ],
  ["another tool's scale property is not a number", [], properties({ scale: "1:100" })],
  ["another tool's scale property makes it too large", [], properties({ scale: 16 })],
])("a map that the first release accepted opens with a note, though %s", (_, layers, more) => {
  expect(read(layers, more)).toMatchObject({
    map: { width: 1000 },
    notes: containing("Read exactly, the map has an error"),
  });
});
