import { gunzipSync } from "node:zlib";
import { z } from "zod";
import type { UploadFile } from "../../shared/protocol/uploads/bundle.ts";
import { MB, UPLOAD_LIMITS } from "../../shared/protocol/uploads/messages.ts";
import { MapError } from "../maps/validation/map-error.ts";

const { files, pathLength, unpackedBytes } = UPLOAD_LIMITS;
const INDEX = z.array(z.tuple([z.string().min(1).max(pathLength), z.int().min(0)])).max(files);
/** JSON may write a character as six. */
const MAX_INDEX_BYTES = files * (6 * pathLength + 16);

/** The files in a gzipped bundle. Throws a MapError if it is damaged or too large. */
export function unpack(packed: Uint8Array): UploadFile[] {
  try {
    const bundle = gunzipSync(packed, { maxOutputLength: unpackedBytes });
    let offset = bundle.subarray(0, MAX_INDEX_BYTES).indexOf("\n") + 1;
    const unpacked = INDEX.parse(JSON.parse(bundle.toString("utf8", 0, offset))).map(([path, size]) => {
      offset += size;
      return { path, bytes: bundle.subarray(offset - size, offset) };
    });
    if (offset === bundle.length) return unpacked;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE")
      throw new MapError(`The files unpack to over the limit of ${unpackedBytes / MB} MB. Leave some out.`);
  }
  throw new MapError("The upload arrived damaged. Reload the page and try again.");
}
