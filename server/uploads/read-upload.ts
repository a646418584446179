import { hasMapExtension, type UploadFile } from "../../shared/protocol/uploads/bundle.ts";
import { MB, type UploadReport } from "../../shared/protocol/uploads/messages.ts";
import { UPLOADED_ID_PREFIX } from "../../shared/protocol/uploads/uploaded-map-id.ts";
import { mapPicture } from "../maps/picture.ts";
import { inspectMap } from "../maps/read-map.ts";
import { readTiledFile } from "../maps/tiled/read-file.ts";
import { peekField } from "../maps/tiled/schema.ts";
import { MapError } from "../maps/validation/map-error.ts";
import { printable, quote } from "../maps/validation/message-format.ts";
import type { Problem } from "../maps/validation/problems.ts";
import { costProblems } from "./cost-limits.ts";
import { unpack } from "./unpack.ts";
import { refusedUpload, type UploadResult } from "./upload-result.ts";
import { uploadSource } from "./upload-source.ts";

/** These keep a report well under the backlog at which a socket is cut off. */
const REPORT_LIMITS = { problems: 50, messageLength: 1000, pictureLength: MB / 4 };

/** Reads a gzipped bundle. This can take seconds, so the server calls it only in a worker. */
export function readUpload(packed: Uint8Array): UploadResult {
  try {
    return readFiles(unpack(packed));
  } catch (error) {
    if (error instanceof MapError) return refusedUpload(error.message);
    throw error;
  }
}

function readFiles(files: readonly UploadFile[]): UploadResult {
  const [file, other] = mapPaths(files);
  if (file === undefined) throw new MapError("There is no map among the files. Drop a .tmx or .tmj file from Tiled.");
  const { result, drawing, ...found } = inspectMap(file, uploadSource(files));
  if (result && drawing) found.errors.push(...costProblems(result.map, drawing.bounds));
  if (other !== undefined) {
    const message = `Read ${quote(file)}, and left out other maps, such as ${quote(other)}. Drop one alone to play it.`;
    found.notes.unshift({ message, at: undefined });
  }

  const [errors, notes] = [shortened(found.errors), shortened(found.notes)];
  const picture = drawing && mapPicture({ result, drawing, errors, notes });
  const report: UploadReport = {
    file: printable(file),
    errors: errors.map(({ message }) => message),
    notes: notes.map(({ message }) => message),
    picture: picture && picture.length <= REPORT_LIMITS.pictureLength ? picture : null,
  };
  if (!result || errors.length > 0) return { report, accepted: null };
  const map = { ...result.map, id: UPLOADED_ID_PREFIX + result.map.name };
  return { report, accepted: { map, precomputed: result.precomputed } };
}

/** The paths of the maps, those in the fewest folders first. */
function mapPaths(files: readonly UploadFile[]): string[] {
  const named = files.filter(({ path }) => hasMapExtension(path));
  const others = named.length > 0 ? [] : files.filter(({ path }) => /\.(json|xml)$/i.test(path));
  // A lone file is read whatever it holds, so that the reader can say what is wrong with it.
  const maps = [...named, ...(files.length === 1 ? others : others.filter(holdsMap))];
  const depth = (path: string): number => path.split("/").length;
  return maps.map(({ path }) => path).sort((a, b) => depth(a) - depth(b) || a.localeCompare(b, "en"));
}

function holdsMap({ path, bytes }: UploadFile): boolean {
  try {
    const content = readTiledFile(path, () => bytes);
    return peekField(content, "type") === "map" || peekField(content, "orientation") !== "";
  } catch (error) {
    if (error instanceof MapError) return false;
    throw error;
  }
}

function shortened(problems: readonly Problem[]): Problem[] {
  const kept = problems
    .slice(0, REPORT_LIMITS.problems)
    .map(({ message, at }) => ({ message: message.slice(0, REPORT_LIMITS.messageLength), at }));
  const more = problems.length - kept.length;
  return more > 0 ? [...kept, { message: `And ${more} more.`, at: undefined }] : kept;
}
