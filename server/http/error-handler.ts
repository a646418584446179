import type { ErrorRequestHandler } from "express";
import { banCode, FAILURES, type FailureReason } from "../../shared/protocol/lobby/failures.ts";
import { describeSanction } from "../../shared/protocol/lobby/sanction-text.ts";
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
    const terms = error instanceof BannedError ? error.terms : null;
    const detail = terms ? `You are banned from this server ${describeSanction(terms)}` : FAILURES[reason];
    response.set("Cache-Control", "no-store").json({ error: terms ? banCode(terms) : reason, detail });
  };
}
