import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { UploadReport } from "../../shared/protocol/uploads/messages.ts";
import type { Precomputed } from "../maps/prepare-map.ts";

/** It is plain data, so that the worker can post it. */
export interface UploadResult {
  report: UploadReport;
  accepted: { map: ArenaMap; precomputed: Precomputed } | null;
}

export type WorkerReply = { result: UploadResult } | { error: Error };

export function refusedUpload(error: string): UploadResult {
  return { report: { file: "", errors: [error], notes: [], picture: null }, accepted: null };
}
