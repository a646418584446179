import { readFileSync } from "node:fs";
import { XMLValidator } from "fast-xml-parser";
import { expect, test } from "vitest";
import { checkMap } from "./check.ts";
import { mapPicture } from "./picture.ts";
import { fileOf, inspect, layer, point, rectangle, tiledMap } from "./testing/map-files.ts";

const twoErrors = (name) =>
  tiledMap([
    layer("walls", [rectangle(400, 300, 200, 200)]),
    layer("pads", [point(500, 400, { name }), point(1500, 100)]),
  ]);

test("a map with errors is drawn, with a ring on each", () => {
  const file = fileOf(twoErrors(""));
  expect(checkMap(file, { json: false, picture: `${file}.svg` }).output.split("\n")).toHaveLength(2);
  const svg = readFileSync(`${file}.svg`, "utf8");
  expect(svg).toContain('<polygon points="400,300 600,300 600,500 400,500"/>');
  // The arena is drawn at 0.952 of its size.
  expect(svg.match(/(?<=<circle )[^>]*(?= r="18")/g)).toEqual(['cx="476" cy="380.8"', 'cx="952" cy="95.2"']);
});

test("a map's own text stays text in the picture", () => {
  const svg = mapPicture(inspect(twoErrors("</text><script>&\uffff")));
  expect(XMLValidator.validate(svg)).toBe(true);
  expect(svg).not.toMatch(/<script|\uffff/);
});

test("a file that is no map gives a picture of its error", () => {
  expect(mapPicture(inspect("{"))).toContain("neither XML nor valid JSON");
});

test("a picture that can't be written is an error that names it", () => {
  const file = fileOf(tiledMap());
  expect(() => checkMap(file, { json: false, picture: `${file}/out.svg` })).toThrow(/out\.svg \(ENOTDIR\)/);
});
