import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { distance } from "../../shared/core/vector.ts";
import { readMap } from "./read-map.ts";
import {
  fileOf,
  fixture,
  fixtureText,
  folderOf,
  isInWall,
  layer,
  point,
  pointList,
  properties,
  rectangle,
  tiledMap,
} from "./testing/map-files.ts";

const read = (layers, more) => readMap(fileOf(tiledMap(layers, more)));

describe("tile walls", () => {
  const formats = ["csv", "base64", "zlib", "gzip", "zstd", "infinite"].flatMap((format) => [
    `${format}.tmx`,
    `${format}.tmj`,
  ]);

  test.each([...formats, "xml.tmx"])("saved as %s are a border and a block, flipped tiles included", (format) => {
    const { map } = readMap(fixture(`tiles-${format}`));
    expect(map).toMatchObject({
      name: "Höhle & 洞",
      width: 640,
      height: 480,
      spawns: pointList([100, 100], [540, 380]),
    });
    expect(map.walls).toHaveLength(5);
    for (let row = 0; row < 15; row++) {
      for (let column = 0; column < 20; column++) {
        const drawn = row % 14 === 0 || column % 19 === 0 || (column >= 8 && column <= 10 && row >= 5 && row <= 6);
        expect(isInWall(map, column * 32 + 16, row * 32 + 16), `tile ${column}, ${row}`).toBe(drawn);
      }
    }
  });

  test("follow their layer's offset, and a GID with only flip flags is empty", () => {
    const tiles = { type: "tilelayer", name: "walls", width: 2, height: 1, data: [0x80000000, 7], offsetx: 300 };
    expect(read([tiles]).map.walls).toEqual([pointList([320, 0], [340, 0], [340, 20], [320, 20])]);
  });

  test("add a note that the tileset's collision shapes are not used", () => {
    const tiles = { type: "tilelayer", name: "walls", width: 1, height: 1, data: [1] };
    const { notes } = read([tiles], { tilesets: [{ tiles: [{ id: 0, objectgroup: {} }] }] });
    expect(notes).toEqual([expect.stringContaining("collision shapes")]);
  });
});

describe.each(["shapes.tmx", "shapes.tmj"])("the objects of %s, in a group with offsets", (file) => {
  test.each([
    ["a rotated rectangle", [130, 290], [200, 120]],
    ["a rotated ellipse", [440, 225], [480, 140]],
    ["a rotated concave polygon", [795, 220], [700, 220]],
    ["a polyline", [305, 560], [250, 500]],
    ["a rotated tile object", [550, 530], [470, 580]],
    ["a tile object whose tileset sets its alignment", [795, 578], [730, 550]],
    ["an object that takes its class from a template", [1030, 410], [1004, 304]],
  ])("%s is where Tiled draws it", (_, inside, outside) => {
    const { map } = readMap(fixture(file));
    expect([isInWall(map, ...inside), isInWall(map, ...outside)]).toEqual([true, false]);
  });

  test("a spawn is a point of that class, or the middle of a shape in that layer", () => {
    expect(readMap(fixture(file)).map.spawns).toEqual([
      { x: 1100, y: 700, team: 2 },
      { x: 100, y: 700, team: null },
    ]);
  });
});

describe.each(["tiles-csv.tmx", "tiles-csv.tmj"])("%s reads the same", (name) => {
  const text = fixtureText(name);
  const utf16 = (string) => Buffer.from(string, "utf16le");
  test.each([
    ["with a byte-order mark", `\ufeff${text}`],
    ["in UTF-16", utf16(`\ufeff${text}`)],
    ["in big-endian UTF-16", utf16(`\ufeff${text}`).swap16()],
    ["in UTF-16 with no mark", utf16(text)],
    ["with Windows line ends", text.replaceAll("\n", "\r\n")],
    [
      "in other letter cases",
      text.replace("walls", " WALLS ").replace("spawns", "Spawn").replace("orthogonal", "Orthogonal"),
    ],
  ])("%s", (_, content) => {
    expect(readMap(fileOf(content, name)).map).toEqual(readMap(fixture(name)).map);
  });
});

test("XML is read in the encoding that it declares, character references included", () => {
  const text = fixtureText("tiles-csv.tmx").replace("UTF-8", "ISO-8859-1").replace("洞", "&#27934;");
  expect(readMap(fileOf(Buffer.from(text, "latin1"))).map.name).toBe("Höhle & 洞");
});

test("class, type, a layer's class and a group's name each give an object its role", () => {
  const { map } = read([
    layer("things", [point(200, 200, { class: "Pad" }), point(300, 200, { type: "ROOST" })]),
    layer("guards", [point(400, 200)], { class: "sentries" }),
    { type: "group", name: "pads", layers: [layer("west", [point(500, 200)])] },
  ]);
  expect(map).toMatchObject({
    pads: pointList([200, 200], [500, 200]),
    roosts: pointList([300, 200]),
    sentries: pointList([400, 200]),
  });
});

test("an object's own values override its template's, and a layer gives its team to its spawns", () => {
  const folder = folderOf({
    "start.tj": { type: "template", object: rectangle(0, 0, 40, 40, properties({ team: 1 })) },
    "cave.tmj": tiledMap([
      layer(
        "spawns",
        [{ template: "start.tj", x: 100, y: 100, width: 80 }, point(300, 300)],
        properties({ Team: "2" }),
      ),
    ]),
  });
  expect(readMap(join(folder, "cave.tmj")).map.spawns).toEqual([
    { x: 140, y: 120, team: 1 },
    { x: 300, y: 300, team: 2 },
  ]);
});

test("a capsule has round ends and straight sides", () => {
  const { map } = read([layer("walls", [rectangle(300, 300, 300, 100, { capsule: true })])]);
  expect([isInWall(map, 355, 302), isInWall(map, 305, 305)]).toEqual([true, false]);
});

test("hidden walls are solid, and whatever is left out or moved is noted", () => {
  const walls = [
    rectangle(300, 300, 100, 100),
    rectangle(2000, 0, 50, 50, { id: 9 }),
    rectangle(0, 0, 200, 200, { text: {} }),
  ];
  const { map, notes } = read(
    [
      layer("walls", walls, { visible: false }),
      layer("wals", [rectangle(600, 300, 100, 100)]),
      { type: "imagelayer", name: "sky" },
      layer("pads", [point(295, 350)]),
    ],
    properties({ pallete: "abyss" }),
  );
  expect(map.walls).toHaveLength(1);
  expect(map.pads[0].x).toBeLessThanOrEqual(280);
  const expected = [
    "text is only",
    'hidden layer "walls"',
    '"wals"',
    '"sky"',
    "outside the map: object 9",
    "too close",
    '"pallete"',
  ];
  expect(notes).toEqual(expected.map((words) => expect.stringContaining(words)));
});

test("a wall is cut off at the map's edge", () => {
  const { map } = read([layer("walls", [rectangle(900, -500, 5000, 600)])]);
  expect(map.walls[0]).toEqual(expect.arrayContaining(pointList([900, 0], [1000, 0], [1000, 100], [900, 100])));
});

test("an infinite map keeps its stated size, unless all that is drawn lies outside it", () => {
  expect(read([], { infinite: true }).map).toMatchObject({ width: 1000, height: 800 });
  const { map } = read([layer("spawns", [point(-400, 0), point(400, -300)])], { infinite: true });
  expect(map).toMatchObject({ width: 928, height: 428, spawns: pointList([64, 364], [864, 64]) });
});

test("a map with only walls and spawns supports Brawl, and gets pads and roosts that ships can reach", () => {
  const { map } = read([layer("walls", [rectangle(600, 0, 40, 800)])]);
  expect(map).toMatchObject({ modes: expect.arrayContaining(["brawl"]), palette: "ember", name: "cave" });
  expect(map.modes).not.toContain("holdout");
  expect([map.pads.length, map.roosts.length]).toEqual([2, 2]);
  for (const spot of [...map.pads, ...map.roosts]) {
    expect(spot.x).toBeLessThan(560);
    expect(distance(spot, map.spawns[0])).toBeGreaterThan(150);
  }
  for (const roost of map.roosts) expect(roost.y).toBeLessThan(90);
});

test("a path starts inside the map and ends at the core's centre, even if it was drawn backwards", () => {
  const path = { x: 0, y: 0, polyline: pointList([780, 410], [400, 600], [0, 600]) };
  const { map } = read([layer("core", [point(800, 400)]), layer("paths", [path])]);
  expect(map.modes).toEqual(expect.arrayContaining(["brawl", "holdout"]));
  expect(map.modes).not.toContain("siege");
  expect(map.paths).toEqual([pointList([56, 600], [400, 600], [780, 410], [800, 400])]);
});
