import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadMaps } from "./library.ts";
import { folderOf, layer, rectangle, tiledMap } from "./testing/map-files.ts";
import { watchMaps } from "./watch-maps.ts";

test("saved, broken, new and removed files each reach the list of maps, or the log", async () => {
  const rock = (width) => ({ type: "template", object: rectangle(0, 0, width, 50) });
  const cave = tiledMap([layer("walls", [{ template: "rock.tj", x: 300, y: 300 }])]);
  const folder = folderOf({ "cave.tmj": cave, "rock.tj": rock(50) });
  const save = (name, content) => writeFileSync(join(folder, name), JSON.stringify(content));
  const library = loadMaps(folder);
  let { maps } = library;
  const warnings = [];
  const log = { warn: (line) => warnings.push(line), info() {}, error: ({ err }) => warnings.push(err) };
  onTestFinished(
    watchMaps(folder, library, log, (next) => {
      maps = next;
    }),
  );
  const eventually = (read) => expect.poll(read, { timeout: 30_000 });
  const mapOf = (id) => maps.find((map) => map.id === id);

  save("rock.tj", rock(80));
  await eventually(() => mapOf("cave").walls[0]).toContainEqual({ x: 380, y: 300 });
  expect(maps[0]).toBe(library.maps[0]);

  const lastGood = mapOf("cave");
  writeFileSync(join(folder, "cave.tmj"), JSON.stringify(cave).slice(0, 60));
  save("new.tmj", tiledMap());
  await eventually(() => mapOf("new")).toBeDefined();
  await eventually(() => warnings).toEqual([expect.stringMatching(/cave.tmj: .*JSON.*last good version/)]);
  expect(mapOf("cave")).toBe(lastGood);

  save("cave.tmj", { ...cave, width: 60 });
  rmSync(join(folder, "new.tmj"));
  await eventually(() => [mapOf("cave").width, mapOf("new")]).toEqual([1200, undefined]);
});
