import { REPLAY_LIMITS } from "../../shared/replay/format.ts";
import { ReplayError } from "../../shared/replay/replay-error.ts";
import type { MessageKey } from "../i18n/t.ts";
import { t } from "../i18n/t.ts";
import { serverUrl } from "../session/server-api.ts";

const REFUSALS: Record<number, MessageKey> = {
  400: "replay.unknown",
  404: "replay.unknown",
  410: "replay.expired",
};

/** A download that failed. Its message is for the player. */
export class DownloadError extends Error {
  readonly retryable: boolean;

  constructor(status: number, options?: ErrorOptions) {
    super(t(REFUSALS[status] ?? "replay.unreachable"), options);
    this.retryable = status !== 410;
  }
}

interface DownloadOptions {
  signal?: AbortSignal;
  /** From 0 to 1. It is not called if the server gives no length. */
  onProgress?(fraction: number): void;
}

/** Stops as soon as the download passes the limit on a replay's size. */
export async function fetchReplay(
  pageUrl: string,
  id: string,
  { signal, onProgress }: DownloadOptions = {},
): Promise<Blob> {
  const url = new URL(`api/v1/matches/${encodeURIComponent(id)}/replay`, serverUrl(pageUrl));
  const response = await fetch(url, { signal }).catch((cause) => Promise.reject(new DownloadError(0, { cause })));
  if (!response.ok || !response.body) throw new DownloadError(response.status);
  const expected = Number(response.headers.get("Content-Length"));
  let received = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(bytes, output) {
      received += bytes.length;
      if (received > REPLAY_LIMITS.fileBytes) throw new ReplayError("too-large");
      if (expected > 0) onProgress?.(received / expected);
      output.enqueue(bytes);
    },
  });
  return new Response(response.body.pipeThrough(counter)).blob().catch((cause) => {
    throw received > REPLAY_LIMITS.fileBytes ? new ReplayError("too-large") : new DownloadError(0, { cause });
  });
}
