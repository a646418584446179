import { extname } from "node:path";
import { Worker } from "node:worker_threads";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Log } from "../core/log.ts";
import type { FolderChange } from "./folder-changes.ts";
import { combineMaps, type MapLibrary, problemLine } from "./library.ts";
import type { MapFile } from "./map-folder.ts";

/** A .ts file in a checkout, and a .js file in the bundle. */
const WORKER_FILE = new URL(`watch-worker${extname(import.meta.url)}`, import.meta.url);

/** Calls `onChange` with all the maps whenever one in the folder is saved or removed. Returns a function that stops it. */
export function watchMaps(
  folder: string,
  library: MapLibrary,
  log: Log,
  onChange: (maps: ArenaMap[]) => void,
): () => Promise<unknown> {
  const hosted = new Map(library.hosted.map((file) => [file.path, file]));
  let clashes = library.problems;

  function publish(): void {
    const files = [...hosted.values()].sort((a, b) => (a.path < b.path ? -1 : 1));
    const { maps, problems } = combineMaps(library.shipped, files);
    for (const problem of problems) if (!clashes.includes(problem)) log.warn(problem);
    clashes = problems;
    onChange(maps);
  }

  function onSaved(file: MapFile): void {
    const { path, stamps } = file;
    const last = hosted.get(path);
    // A map opens without its tileset, but not as it was drawn. So a broken save of the tileset alone is refused too.
    const tilesetError =
      last?.result &&
      !last.result.tilesetError &&
      last.stamps.get(path) === stamps.get(path) &&
      file.result?.tilesetError;
    const { result, problem } = tilesetError ? { result: null, problem: tilesetError } : file;
    const kept = !result && last?.result ? " The last good version stays in play." : "";
    if (problem || kept) log.warn(problemLine(path, (problem ?? "This is no longer a map.") + kept));
    if (!result) return;
    hosted.set(path, file);
    publish();
    log.info(problemLine(path, "Ready for the next match."));
  }

  const known = new Map(library.hosted.map(({ path, stamps }) => [path, stamps]));
  const worker = new Worker(WORKER_FILE, { workerData: { folder, known }, execArgv: [] })
    .on("message", (change: FolderChange) => {
      if (change.type === "saved") onSaved(change.file);
      else if (change.type === "problem") log.warn(problemLine(folder, change.problem));
      else if (hosted.delete(change.path)) publish();
    })
    .on("error", (error) => log.error({ err: error }, "the maps folder is no longer watched"));
  worker.unref();
  return () => worker.terminate();
}
