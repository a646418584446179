// Turns what a player dropped into the files to upload. A zip is opened here, so its images are never sent.

import { unzipSync } from "fflate";
import { baseName, foldPath, hasMapExtension, type UploadFile } from "../../shared/protocol/uploads/bundle.ts";
import { MB, UPLOAD_LIMITS } from "../../shared/protocol/uploads/messages.ts";
import { t } from "../i18n/t.ts";
import { UploadError } from "./upload-error.ts";

export interface DroppedFile {
  path: string;
  content: Blob;
}

const MAX_ZIP_BYTES = 64 * MB;
const TILED_FILE = /\.(tm[xj]|ts[xj]|t[xj]|json|xml)$/i;
/** What macOS and Git add to a folder. The files in __MACOSX have the same extensions as the real ones. */
const SYSTEM_FILE = /(^|\/)(__MACOSX\/|\._|\.git\/)/i;
/** Code page 437 from 0x80, in which Windows writes a zip's Western names. */
const OEM_LETTERS = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑ";

export function isWanted(path: string): boolean {
  return (TILED_FILE.test(path) || isZip(path)) && !SYSTEM_FILE.test(path);
}

function isZip(path: string): boolean {
  return /\.zip$/i.test(path);
}

/**
 * Loose files are added to the `earlier` ones, so that a mended map or a missing tileset can be dropped alone. A zip
 * or a folder replaces them. Throws an `UploadError`.
 */
export async function gatherFiles(
  dropped: readonly DroppedFile[],
  earlier: readonly UploadFile[] = [],
): Promise<UploadFile[]> {
  const wanted = dropped.filter(({ path }) => isWanted(path));
  const loose = wanted.filter(({ path }) => !isZip(path));
  const count = limitCounter();
  const files: UploadFile[] = [];
  for (const { path, content } of loose) {
    count(path, content.size);
    files.push({ path, bytes: await bytesOf(path, content) });
  }
  // A zip beside a loose map is most likely an old copy of it.
  if (!loose.some(({ path }) => hasMapExtension(path))) {
    for (const zip of wanted.filter(({ path }) => isZip(path))) files.push(...(await unzip(zip, count)));
  }
  if (files.length === 0) throw new UploadError(t("upload.no-map"));
  const isWhole = wanted.some(({ path }) => isZip(path) || path.includes("/"));
  return isWhole ? files : addTo(earlier, files);
}

function addTo(earlier: readonly UploadFile[], added: readonly UploadFile[]): UploadFile[] {
  const nameOf = ({ path }: UploadFile): string => foldPath(baseName(path));
  // A new version of a file takes the old one's folder, where the other files look for it.
  const placed = added.map((file) => ({
    ...file,
    path: earlier.find((old) => nameOf(old) === nameOf(file))?.path ?? file.path,
  }));
  const hasMap = added.some(isMap);
  const kept = earlier.filter((old) => !(hasMap && isMap(old)) && !placed.some(({ path }) => path === old.path));
  const files = [...placed, ...kept];
  const count = limitCounter();
  try {
    for (const { path, bytes } of files) count(path, bytes.length);
    return files;
  } catch {
    return placed;
  }
}

function isMap({ path, bytes }: UploadFile): boolean {
  if (hasMapExtension(path)) return true;
  return (
    /\.(json|xml)$/i.test(path) &&
    /<map\s|"type"\s*:\s*"map"/.test(new TextDecoder().decode(bytes).replaceAll("\0", ""))
  );
}

/** Returns a function to call before each file is read. It throws once the files pass a limit. */
function limitCounter(): (path: string, size: number) => void {
  const { files, unpackedBytes, pathLength } = UPLOAD_LIMITS;
  const total = { files: 0, bytes: 0 };

  return (path, size) => {
    total.bytes += size;
    if (++total.files > files) throw new UploadError(t("upload.too-many-files", { count: files }));
    if (total.bytes > unpackedBytes) throw new UploadError(t("upload.too-large", { count: unpackedBytes / MB }));
    if (path.length > pathLength) throw new UploadError(t("upload.long-path", { count: pathLength }));
  };
}

async function bytesOf(path: string, content: Blob): Promise<Uint8Array> {
  try {
    return new Uint8Array(await content.arrayBuffer());
  } catch {
    throw new UploadError(t("upload.file-unreadable", { path }));
  }
}

async function unzip(
  { path, content }: DroppedFile,
  count: (path: string, size: number) => void,
): Promise<UploadFile[]> {
  if (content.size > MAX_ZIP_BYTES) throw new UploadError(t("upload.zip-too-large", { count: MAX_ZIP_BYTES / MB }));
  const zip = await bytesOf(path, content);
  try {
    const entries = unzipSync(zip, {
      // No file is unpacked past the size that it declares.
      filter({ name, size, originalSize }) {
        if (isZip(name) || !isWanted(entryPath(name))) return false;
        count(name, Math.max(size, originalSize));
        return true;
      },
    });
    return Object.entries(entries).map(([name, bytes]) => ({ path: entryPath(name), bytes }));
  } catch (error) {
    if (error instanceof UploadError) throw error;
    throw new UploadError(t("upload.bad-zip", { path }));
  }
}

/** A name that the zip doesn't mark as UTF-8 comes as one character for each byte. macOS doesn't mark its names. */
function entryPath(name: string): string {
  const path = name.replaceAll("\\", "/");
  const codes = [...path].map((character) => character.codePointAt(0) as number);
  if (codes.some((code) => code > 0xff)) return path;
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Uint8Array.from(codes));
  } catch {
    return codes.map((code) => OEM_LETTERS[code - 0x80] ?? String.fromCharCode(code)).join("");
  }
}
