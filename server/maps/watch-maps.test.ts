import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { loadMaps } from "./library.ts";
import { folderOf, tiledMap } from "./testing/map-files.ts";
import { watchMaps } from "./watch-maps.ts";

test("saved, broken, new and removed files each reach the list of maps, or the log", async () => {
  const rock = (tilewidth) => ({ type: "tileset", tilewidth, tileheight: 50 });
  const tiles = { type: "tilelayer", name: "walls", width: 1, height: 1, data: [1], offsetx: 300, offsety: 330 };
  const cave = tiledMap([tiles], { tilesets: [{ firstgid: 1, source: "rock.tsj" }] });
  const folder = folderOf({ "cave.tmj": cave, "rock.tsj": rock(50) });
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

  save("rock.tsj", rock(80));
  await eventually(() => mapOf("cave").walls[0]).toContainEqual({ x: 380, y: 300 });
  expect(maps[0]).toBe(library.maps[0]);

  const lastGood = mapOf("cave");
  writeFileSync(join(folder, "rock.tsj"), "{");
  await eventually(() => warnings.splice(0)).toEqual([expect.stringMatching(/"rock.tsj".*last good version/)]);
  writeFileSync(join(folder, "cave.tmj"), JSON.stringify(cave).slice(0, 60));
  save("new.tmj", tiledMap());
  await eventually(() => mapOf("new")).toBeDefined();
  await eventually(() => warnings).toEqual([expect.stringMatching(/cave.tmj: .*JSON.*last good version/)]);
  expect(mapOf("cave")).toBe(lastGood);

  save("cave.tmj", { ...cave, width: 60 });
  rmSync(join(folder, "new.tmj"));
  await eventually(() => [mapOf("cave").width, mapOf("new")]).toEqual([1200, undefined]);
});
