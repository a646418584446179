import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/**
 * @param {string} path
 * @returns {string[]}
 */
function sourcesIn(path) {
  if (!statSync(path).isDirectory()) return /\.test\.tsx?$/.test(path) ? [] : [path];
  return readdirSync(path)
    .sort()
    .flatMap((entry) => (entry === "testing" || entry === "fixtures" ? [] : sourcesIn(join(path, entry))));
}

/**
 * A short hash of these files and folders, without tests. It uses content, because a checkout changes file times.
 * @param {string[]} paths
 * @returns {string}
 */
export function fingerprint(paths) {
  const hash = createHash("sha256");
  for (const file of paths.flatMap(sourcesIn)) hash.update(readFileSync(file)).update("\0");
  return hash.digest("hex").slice(0, 16);
}
