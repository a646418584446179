import { readFileSync, statSync } from "node:fs";
import { MAP_LIMITS } from "../validation/limits.ts";
import { MapError } from "../validation/map-error.ts";

/**
 * Returns a file's bytes, or throws a MapError that says why it can't. The reader opens files in no other way. A
 * template's or tileset's path is joined to the folder of the file that names it, so it may be absolute or start with
 * "..".
 */
export type FileSource = (path: string) => Uint8Array;

export function checkFileSize(bytes: number): void {
  if (bytes <= MAP_LIMITS.fileBytes) return;
  const limit = MAP_LIMITS.fileBytes / 2 ** 20;
  throw new MapError(`The file is over the limit of ${limit} MB. Use a compressed tile layer format, or draw less.`);
}

export const readFromDisk: FileSource = (path) => {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) throw new MapError("This is not a file. Name a .tmj, .json or .tmx file.");
    checkFileSize(stats.size);
    return readFileSync(path);
  } catch (error) {
    if (error instanceof MapError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === "ENOENT") throw new MapError("There is no such file. Check its name.");
    throw new MapError(`The file can't be read (${code}). Check its path and permissions.`);
  }
};
