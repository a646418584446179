import type { ArenaMap } from "../../maps/arena-map.ts";
import type { Refusal } from "../../sim/world/refusal.ts";

export const MB = 2 ** 20;

export const UPLOAD_LIMITS = {
  /** The bundle as it is sent, gzipped. */
  packedBytes: MB,
  unpackedBytes: 8 * MB,
  files: 200,
  pathLength: 400,
  /** A piece has to fit in one socket message. */
  pieceBytes: 4000,
  /** For the worker to start and read one upload. */
  readSeconds: 10,
  /** The uploads that a process is reading, or is about to. */
  queue: 4,
} as const;

/** An upload goes through the room's socket, so that it reaches the room's process behind any proxy. */
export const UPLOAD_MESSAGE = "upload";

export type UploadRequest =
  | { type: "begin"; size: number }
  | { type: "piece"; bytes: Uint8Array }
  /** The only one that can be answered with a report. */
  | { type: "finish" };

/** What the server made of an upload. The map was accepted if there are no errors. */
export interface UploadReport {
  /** The path of the file that was read as the map, or "". */
  file: string;
  errors: string[];
  notes: string[];
  /** An SVG, which numbers the errors and then the notes. Null if there is nothing to draw. */
  picture: string | null;
}

export type UploadAnswer = Refusal | UploadReport;

/** A lobby's last accepted upload. In place of this, null means that the server takes no uploads. */
export interface LobbyUpload {
  map: ArenaMap | null;
}
