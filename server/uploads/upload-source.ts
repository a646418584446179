import { posix } from "node:path";
import { baseName, foldPath, type UploadFile } from "../../shared/protocol/uploads/bundle.ts";
import type { FileSource } from "../maps/tiled/file-source.ts";
import { MapError } from "../maps/validation/map-error.ts";
import { quote } from "../maps/validation/message-format.ts";

/** An old zip doesn't say which encoding its names are in, so only their ASCII can be trusted. */
function asciiOutline(path: string): string {
  return foldPath(baseName(path)).replace(/\P{ASCII}+/gu, "?");
}

/** How many of the last parts of two paths are the same. */
function sharedEnding(a: string, b: string): number {
  const [first = [], second = []] = [a, b].map((path) => foldPath(path).split("/").reverse());
  const difference = first.findIndex((part, index) => part !== second[index]);
  return difference < 0 ? first.length : difference;
}

/**
 * Gives the reader the upload's files and no others. Files that are dropped one by one have lost their folders, so a
 * path that no file has finds the file whose path ends most like it.
 */
export function uploadSource(files: readonly UploadFile[]): FileSource {
  return (named) => {
    const path = posix.normalize(named.replaceAll("\\", "/"));
    const scores = files.map((file) => {
      if (file.path === named || file.path === path) return Number.POSITIVE_INFINITY;
      if (foldPath(file.path) === foldPath(path)) return Number.MAX_VALUE;
      return sharedEnding(file.path, path) || (asciiOutline(file.path) === asciiOutline(path) ? 0.5 : 0);
    });
    const best = Math.max(...scores);
    const [file, other] = files.filter((_, index) => best > 0 && scores[index] === best);
    if (!file) throw new MapError(`The upload has no file ${quote(baseName(path))}. Drop it here too.`);
    if (other) throw new MapError(`It could be ${quote(file.path)} or ${quote(other.path)}. Leave one out.`);
    return file.bytes;
  };
}
