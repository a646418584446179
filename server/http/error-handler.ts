import type { ErrorRequestHandler } from "express";
import { banCode, type FailureReason, failure } from "../../shared/protocol/lobby/failures.ts";
import { JoinError } from "../rooms/join-error.ts";
import type { AppOptions } from "./app-options.ts";
import { BannedError } from "./banned-error.ts";

/** 503 asks a proxy to try another process. */
const HTTP_STATUS: Partial<Record<FailureReason, number>> = {
  busy: 503,
  "shutting-down": 503,
  unreachable: 503,
  "too-fast": 429,
  banned: 403,
  unknown: 404,
  ended: 410,
  lost: 410,
  outdated: 409,
};

export function errorHandler({ log, metrics }: AppOptions): ErrorRequestHandler {
  return (error, _request, response, _next) => {
    // Express sets a 4xx status on errors that the client caused.
    const isClientError = error.status >= 400 && error.status < 500;
    const reason = error instanceof JoinError ? error.reason : isClientError ? "invalid" : "crashed";
    if (reason === "crashed") log.error({ err: error }, "a request could not be answered");
    metrics.refusals.inc({ reason });
    if (response.headersSent) return void response.destroy();
    for (const header of ["Content-Encoding", "Content-Type"]) response.removeHeader(header);
    response.status(isClientError ? error.status : reason === "crashed" ? 500 : (HTTP_STATUS[reason] ?? 400));
    const code = error instanceof BannedError ? banCode(error.terms) : reason;
    response.set("Cache-Control", "no-store").json({ error: code, detail: failure(code).message });
  };
}
