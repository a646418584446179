import { t } from "../i18n/t.ts";
import { type DroppedFile, isWanted } from "./gather-files.ts";
import { UploadError } from "./upload-error.ts";

const MAX_ENTRIES = 5000;

/** The files that were picked or dropped, with those inside any folder. */
export async function droppedFiles(items: readonly (File | FileSystemEntry)[]): Promise<DroppedFile[]> {
  const files: DroppedFile[] = [];
  const pending = [...items];
  for (const item of pending) {
    if (pending.length > MAX_ENTRIES) throw new UploadError(t("upload.too-many-entries", { count: MAX_ENTRIES }));
    if (item instanceof File) files.push({ path: item.name, content: item });
    else if (item.isDirectory) pending.push(...(await entriesIn(item as FileSystemDirectoryEntry)));
    else if (isWanted(item.fullPath)) {
      const content = await new Promise<File>((resolve, reject) => (item as FileSystemFileEntry).file(resolve, reject));
      files.push({ path: item.fullPath.slice(1), content });
    }
  }
  return files;
}

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  while (entries.length <= MAX_ENTRIES) {
    // Each call gives only the next few.
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) break;
    entries.push(...batch);
  }
  return entries;
}
