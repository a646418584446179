// Checks and errors that the routes for stored results share.
import type { ErrorRequestHandler, Request, RequestHandler } from "express";
import { z } from "zod";
import { MODE_IDS } from "../../shared/modes/registry.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { StorageUnavailable } from "../storage/storage.ts";
import type { AddressResolver } from "./client-address.ts";
import { queryOf } from "./query.ts";

export const BOARD_PAGE = z.object({
  mode: z.enum(MODE_IDS),
  cursor: z
    .string()
    .regex(/^\d{1,4}$/, "not a `next` from this route")
    .optional(),
});

export class ApiError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, detail: string) {
    super(detail);
    this.status = status;
    this.code = code;
  }
}

export const unknownMatch = (): ApiError => new ApiError(404, "unknown", "No match has that id.");

export function parseQuery<T>(schema: z.ZodType<T>, request: Request): T {
  const parsed = schema.safeParse(queryOf(request));
  if (parsed.success) return parsed.data;
  throw new ApiError(
    400,
    "invalid",
    parsed.error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join("; "),
  );
}

export function matchId({ params }: Request): string {
  const id = String(params.id);
  if (!/^[\w-]{1,64}$/.test(id)) throw unknownMatch();
  return id;
}

export const apiErrors: ErrorRequestHandler = (thrown, _request, response, next) => {
  const error =
    thrown instanceof StorageUnavailable
      ? new ApiError(503, "unavailable", "Stored matches cannot be reached just now, so try again in a moment.")
      : thrown;
  if (!(error instanceof ApiError)) return next(error);
  response.status(error.status).set("Cache-Control", "no-store").json({ error: error.code, detail: error.message });
};

export function limitPerMinute(count: number, addressResolver: AddressResolver): RequestHandler {
  const limiter = RateLimiter.perMinute(count);
  return (request, _response, next) => {
    if (limiter.take(addressResolver.resolve(request))) return next();
    throw new ApiError(429, "too-fast", "Too many requests have come from your network, so wait a minute.");
  };
}
