// An upload is a gzipped bundle: a line of JSON with each file's path and size, and then the files' bytes.

export interface UploadFile {
  /** With forward slashes. It is only a name: nothing is stored under it. */
  path: string;
  bytes: Uint8Array;
}

export function bundleOf(files: readonly UploadFile[]): Uint8Array {
  const index = JSON.stringify(files.map(({ path, bytes }) => [path, bytes.length]));
  const parts = [new TextEncoder().encode(`${index}\n`), ...files.map(({ bytes }) => bytes)];
  const bundle = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bundle.set(part, offset);
    offset += part.length;
  }
  return bundle;
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** Windows and macOS ignore letter case, and macOS writes an accent as a character of its own. */
export function foldPath(path: string): string {
  return path.replaceAll("\\", "/").normalize().toLowerCase();
}

/** A `.json` or `.xml` file may be a map too, but only its content can tell. */
export function hasMapExtension(path: string): boolean {
  return /\.tm[xj]$/i.test(path);
}
