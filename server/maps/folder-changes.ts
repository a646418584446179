import { listMapFiles, type MapFile, readMapFile, type Stamps, stampOf } from "./map-folder.ts";

export type FolderChange =
  | { type: "saved"; file: MapFile }
  | { type: "removed"; path: string }
  | { type: "problem"; problem: string };

/**
 * Finds what has changed in a folder of maps by polling. File system events don't arrive from network drives or some
 * containers' volumes, and wouldn't cover a tileset in another folder.
 */
export class FolderChanges {
  readonly #folder: string;
  readonly #known: Map<string, Stamps>;
  /** The files that had changed at the last poll, and their state then. */
  #unsettled = new Map<string, string>();
  #problem: string | null;

  /** `known` has the stamps of each map file that has been read. */
  constructor(folder: string, known: Map<string, Stamps>) {
    this.#folder = folder;
    this.#known = known;
    this.#problem = listMapFiles(folder).problem;
  }

  /** A file is reported once it is the same at two polls in a row, so that a save in progress is left alone. */
  *poll(): Generator<FolderChange> {
    const { paths, problem } = listMapFiles(this.#folder);
    if (problem && problem !== this.#problem) yield { type: "problem", problem };
    this.#problem = problem;
    if (!paths) return;
    const before = this.#unsettled;
    this.#unsettled = new Map();
    for (const path of new Set([...paths, ...this.#known.keys()])) {
      const stamps = this.#known.get(path);
      const isListed = paths.includes(path);
      const state = isListed ? [...(stamps?.keys() ?? [path])].map(stampOf).join(" ") : "removed";
      if (stamps && state === [...stamps.values()].join(" ")) continue;
      if (before.get(path) !== state) this.#unsettled.set(path, state);
      else if (isListed) {
        const file = readMapFile(path);
        this.#known.set(path, file.stamps);
        yield { type: "saved", file };
      } else {
        this.#known.delete(path);
        yield { type: "removed", path };
      }
    }
  }
}
