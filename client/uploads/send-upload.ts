import { gzipSync } from "fflate";
import { bundleOf, type UploadFile } from "../../shared/protocol/uploads/bundle.ts";
import {
  MB,
  UPLOAD_LIMITS,
  type UploadAnswer,
  type UploadReport,
  type UploadRequest,
} from "../../shared/protocol/uploads/messages.ts";
import { refusalText } from "../i18n/server-text.ts";
import { t } from "../i18n/t.ts";
import { UploadError } from "./upload-error.ts";

/** This keeps an upload under a socket's message limit, and lets heartbeats through on a slow connection. */
const BATCH = { pieces: 10, ms: 100 };

/** Throws an `UploadError` if the room does not take the upload. `onProgress` gets the share that is sent. */
export async function sendUpload(
  room: { upload(request: UploadRequest): Promise<UploadAnswer> },
  files: readonly UploadFile[],
  onProgress?: (share: number) => void,
): Promise<UploadReport> {
  const { packedBytes, pieceBytes } = UPLOAD_LIMITS;
  const packed = gzipSync(bundleOf(files));
  if (packed.length > packedBytes) throw new UploadError(t("upload.packed-too-large", { count: packedBytes / MB }));
  async function send(request: UploadRequest): Promise<UploadReport | null> {
    const answer = await room.upload(request);
    if (typeof answer === "string") throw new UploadError(refusalText(answer));
    return answer;
  }

  await send({ type: "begin", size: packed.length });
  for (let sent = 0; sent < packed.length; ) {
    const batch: Promise<unknown>[] = [];
    for (; batch.length < BATCH.pieces && sent < packed.length; sent += pieceBytes)
      batch.push(send({ type: "piece", bytes: packed.subarray(sent, sent + pieceBytes) }));
    if (sent < packed.length) batch.push(new Promise((resolve) => setTimeout(resolve, BATCH.ms)));
    await Promise.all(batch);
    onProgress?.(Math.min(1, sent / packed.length));
  }
  return (await send({ type: "finish" })) as UploadReport;
}
