// From what a player drops to what the server reports, without the socket and the worker.

import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { gatherFiles } from "../../client/uploads/gather-files.ts";
import { UploadError } from "../../client/uploads/upload-error.ts";
import { loadMaps } from "../../server/maps/library.ts";
import {
  fixture,
  fixtureText,
  layer,
  point,
  properties,
  rectangle,
  tiledMap,
} from "../../server/maps/testing/map-files.ts";
import { costProblems } from "../../server/uploads/cost-limits.ts";
import { readUpload } from "../../server/uploads/read-upload.ts";
import { bundleOf } from "../../shared/protocol/uploads/bundle.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 150);
const FUZZ = { numRuns: RUNS, seed: 1 };

const bytesOf = (content) =>
  content instanceof Uint8Array
    ? content
    : Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([path, each]) => [path, bytesOf(each)])));
const gather = (files, earlier?) =>
  gatherFiles(
    Object.entries(files).map(([path, content]) => ({ path, content: new Blob([bytesOf(content)]) })),
    earlier,
  );
const read = (files) => readUpload(gzipSync(bundleOf(files)));
const drop = async (files) => read(await gather(files));

const mapUsing = (template) => `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="50" height="40" tilewidth="20" tileheight="20">
 <properties><property name="name" value="Höhle"/></properties>
 <objectgroup name="walls"><object id="1" template="${template}" x="400" y="300"/></objectgroup>
 <objectgroup name="spawns"><object id="2" x="100" y="100"><point/></object></objectgroup>
</map>
`;
const MAP = mapUsing("parts/säule.tx");
const templateOf = (width) => `<template>\n <object width="${width}" height="50"/>\n</template>\n`;
const TEMPLATE = templateOf(80);

/** A zip whose template has these bytes for a name, with no mark of their encoding. */
function zipWithRawName(name: Buffer): Buffer {
  const standIn = "#".repeat(name.length);
  const zip = Buffer.from(zipOf({ "cave.tmx": MAP, [`parts/${standIn}.tx`]: TEMPLATE })).toString("latin1");
  return Buffer.from(zip.replaceAll(`${standIn}.tx`, `${name.toString("latin1")}.tx`), "latin1");
}

function expectCave({ report, accepted }, wallWidth = 80) {
  expect(report.errors).toEqual([]);
  expect(accepted.map).toMatchObject({ id: "upload/Höhle", name: "Höhle" });
  expect(accepted.map.walls).toEqual([expect.arrayContaining([{ x: 400 + wallWidth, y: 350 }])]);
}

describe("files as people save them", () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text.replace("UTF-8", "UTF-16")}`, "utf16le");
  test.each(
    Object.entries({
      "loose files that have lost their folder": { "cave.tmx": MAP, "säule.tx": TEMPLATE, "rock.png": "image" },
      capitals: { "CAVE.TMX": MAP, "SÄULE.TX": TEMPLATE },
      "a byte-order mark and CRLF": { "cave.tmx": `\ufeff${MAP.replaceAll("\n", "\r\n")}`, "säule.tx": TEMPLATE },
      "CR alone": { "cave.tmx": MAP.replaceAll("\n", "\r"), "säule.tx": TEMPLATE },
      "UTF-16 in both byte orders": { "cave.tmx": utf16(MAP), "säule.tx": utf16(TEMPLATE).swap16() },
      "Windows-1252": { "cave.tmx": Buffer.from(MAP.replace("UTF-8", "windows-1252"), "latin1"), "säule.tx": TEMPLATE },
      "an absolute Windows path": { "cave.tmx": mapUsing("C:\\Users\\Ada\\säule.tx"), "säule.tx": TEMPLATE },
      "a path above the map's folder": { "cave.tmx": mapUsing("../../säule.tx"), "säule.tx": TEMPLATE },
      "a map saved as .xml": { "other.json": { a: 1 }, "cave.xml": MAP, "säule.tx": TEMPLATE },
      "a folder with two templates of one name": {
        "my maps/cave.tmx": MAP,
        "my maps/old/parts/säule.tx": templateOf(10),
        "my maps/parts/säule.tx": TEMPLATE,
      },
      "a zip from macOS": {
        "Cave.ZIP": zipOf({
          "__MACOSX/Cave/._a.tmx": "\0\x05\x16\x07",
          "Cave/._a.tmx": "\0\x05\x16\x07",
          "Cave/.DS_Store": "\0",
          "Cave/cave.tmx": MAP,
          ["Cave/parts/säule.tx".normalize("NFD")]: TEMPLATE,
        }),
      },
      "a zip with backslashes": { "a.zip": zipOf({ "Cave\\cave.tmx": MAP, "Cave\\parts\\säule.tx": TEMPLATE }) },
      "a zip with names in unmarked UTF-8": { "a.zip": zipWithRawName(Buffer.from("säule".normalize("NFD"))) },
      "a zip with names in code page 437": { "a.zip": zipWithRawName(Buffer.from("s\x84ule", "latin1")) },
      "a zip with names in an unknown encoding": { "a.zip": zipWithRawName(Buffer.from("s\xf0\xf1ule", "latin1")) },
    }),
  )("%s", async (_, files) => expectCave(await drop(files)));

  test("a missing template, and then a mended map, can each be dropped alone", async () => {
    const first = await gather({ "old.tmx": MAP.replace("Höhle", "Old") });
    expect(read(first).report.errors).toEqual([expect.stringContaining('The upload has no file "säule.tx"')]);
    const second = await gather({ "säule.tx": TEMPLATE }, first);
    expect(read(second).accepted?.map.name).toBe("Old");
    const third = await gather({ "renamed.tmx": MAP }, second);
    expectCave(read(third));
    expectCave(read(await gather({ "SÄULE.tx": templateOf(120) }, third)), 120);
  });

  test("of two maps, a note says which was read", async () => {
    const { report } = await drop({ "a.zip": zipOf({ "backup/a.tmj": tiledMap(), "b.tmj": tiledMap() }) });
    expect(report).toMatchObject({ file: "b.tmj", notes: [expect.stringContaining('such as "backup/a.tmj"')] });
  });

  test("two files that fit a name equally well are an error", async () => {
    const { report } = await drop({ "m/cave.tmx": MAP, "a/säule.tx": TEMPLATE, "b/säule.tx": TEMPLATE });
    expect(report.errors).toEqual([expect.stringContaining('It could be "a/säule.tx" or "b/säule.tx"')]);
  });
});

describe("limits", () => {
  test("a map cannot name a file on the server, or learn that one exists", async () => {
    for (const path of [fixture("pillar.tx"), "server/maps/fixtures/pillar.tx", fixture("absent/pillar.tx")]) {
      const { report } = await drop({ "cave.tmx": mapUsing(path) });
      expect(report.errors).toEqual([expect.stringContaining('The upload has no file "pillar.tx"')]);
    }
  });

  test("the page and the server each refuse files that unpack to over 8 MB", async () => {
    const bytes = new Uint8Array(8 * 2 ** 20 + 1);
    await expect(gather({ "a.zip": zipOf({ "a.tmx": bytes }) })).rejects.toThrow("limit of 8 MB");
    expect(read([{ path: "a.tmx", bytes }]).report.errors).toEqual([expect.stringContaining("limit of 8 MB")]);
  });

  test("the page and the server each refuse over 200 files", async () => {
    const paths = Array.from({ length: 201 }, (_, i) => `${i}.tmx`);
    await expect(gather(Object.fromEntries(paths.map((path) => [path, MAP])))).rejects.toThrow("limit of 200 files");
    expect(read(paths.map((path) => ({ path, bytes: bytesOf(tiledMap()) }))).accepted).toBeNull();
  });

  const walls = (count, shape) => [
    layer(
      "walls",
      Array.from({ length: count }, (_, i) => shape(i)),
    ),
  ];
  const cell = (i) => [200 + (i % 30) * 100, 200 + Math.floor(i / 30) * 100];
  const ring = (x, y, radius, length) => {
    const angles = Array.from({ length }, (_, i) => (2 * Math.PI * i) / length);
    return { x, y, polygon: angles.map((angle) => ({ x: radius * Math.cos(angle), y: radius * Math.sin(angle) })) };
  };
  const LARGE = { width: 200, height: 200 };
  test.each([
    ["square pixels", tiledMap([], { width: 201, height: 200 })],
    [
      "601 convex pieces",
      tiledMap(
        walls(601, (i) => rectangle(...cell(i), 10, 10)),
        LARGE,
      ),
    ],
    [
      "3,200 corners",
      tiledMap(
        walls(400, (i) => ring(...cell(i), 20, 8)),
        LARGE,
      ),
    ],
    [
      "px of edges",
      tiledMap(
        walls(40, (i) => rectangle(200, 200 + i * 80, 3000, 4)),
        LARGE,
      ),
    ],
    ["has 65 corners", tiledMap(walls(1, () => ring(500, 400, 300, 65)))],
    ["104 edges of walls cross one square", tiledMap(walls(26, (i) => rectangle(400 + i, 400, 10, 10)))],
  ])("a map that would cost a tick too much is refused: %s", async (fault, map) => {
    const { report, accepted } = await drop({ "cave.tmj": map });
    expect([accepted, report.errors]).toEqual([null, [expect.stringContaining(fault)]]);
  });

  test("every shipped map but the one for 64 ships is cheap enough to upload", () => {
    expect(
      loadMaps()
        .maps.filter(({ id }) => id !== "great-vault")
        .flatMap((map) => costProblems(map, { x: 0, y: 0 })),
    ).toEqual([]);
  });

  test("markup in a map's text stays text in the picture", async () => {
    const markup = "</text><script>1</script>";
    const { report } = await drop({
      "cave.tmj": tiledMap([layer(markup, [point(1, 1)])], properties({ name: markup })),
    });
    expect(report.notes).toEqual([expect.stringContaining(markup)]);
    expect(report.picture).not.toContain("<script");
  });
});

describe("random damage gets a playable map or a reason, and never an exception", { timeout: RUNS * 400 }, () => {
  const companions = ["pillar.tx", "rock.xml", "centred.xml"].map((path) => ({
    path,
    bytes: bytesOf(fixtureText(path)),
  }));
  const MAPS = ["shapes.tmx", "shapes.tmj", "tiles-csv.tmx", "tiles-zlib.tmj", "tiles-zstd.tmx", "tiles-infinite.tmj"];

  function expectOutcome({ report, accepted }) {
    expect(report.errors.length === 0).toBe(accepted !== null);
    expect(report.picture ?? "").not.toMatch(/="[^"<>]*(NaN|Infinity)/);
    JSON.stringify(accepted?.map, (_, value) => {
      if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`The map holds ${value}.`);
      return value;
    });
  }

  const byteEdits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 3 });
  function edited(bytes, edits) {
    const copy = Uint8Array.from(bytes);
    for (const [at, value] of edits) copy[at % copy.length] = value;
    return copy;
  }

  test("to the values in a map and its templates and tilesets", async () => {
    const numbers = ["0", "-1", "0.001", "7", "300", "7999", "4294967295", "1e308", "-1e308", "1e999", "NaN"];
    const value = fc.constantFrom(...numbers, "", "null", "[]", "{}", "true", "__proto__", "constructor", "<", "&#0;");
    const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), value), { minLength: 1, maxLength: 3 });
    const TOKEN = /-?\d[\d.]*|(?<=")[a-z][\w.]*(?=")/g;
    const property = fc.property(fc.constantFrom(...MAPS), fc.nat(9), edits, (name, target, changes) => {
      const files = [...companions, { path: name, bytes: bytesOf(fixtureText(name)) }];
      const index = Math.min(target, companions.length);
      const text = files[index].bytes.toString();
      const count = text.match(TOKEN).length;
      let seen = -1;
      const damaged = text.replace(TOKEN, (token) => {
        seen++;
        return changes.find(([at]) => at % count === seen)?.[1] ?? token;
      });
      expectOutcome(read(files.with(index, { ...files[index], bytes: bytesOf(damaged) })));
    });
    await fc.assert(property, FUZZ);
  });

  test("to the bytes of a map, and of a bundle", async () => {
    const property = fc.property(fc.constantFrom(...MAPS), byteEdits, (path, edits) => {
      const bundle = bundleOf([{ path, bytes: bytesOf(fixtureText(path)) }, ...companions]);
      expectOutcome(readUpload(gzipSync(edited(bundle, edits))));
      expectOutcome(readUpload(edited(gzipSync(bundle), edits)));
    });
    await fc.assert(property, FUZZ);
  });

  test("to the bytes of a zip", async () => {
    const zip = zipOf({ "Cave/cave.tmx": MAP, "Cave/parts/säule.tx": TEMPLATE });
    const property = fc.asyncProperty(byteEdits, (edits) =>
      drop({ "a.zip": edited(zip, edits) }).then(
        expectOutcome,
        (error) => void expect(error).toBeInstanceOf(UploadError),
      ),
    );
    await fc.assert(property, FUZZ);
  });
});
