// Stored matches, boards and profiles. Other programs may rely on /api/v1. The rest is the page's own.
import { type ErrorRequestHandler, type Request, type RequestHandler, Router } from "express";
import { z } from "zod";
import { DIFFICULTIES } from "../../shared/content/bots.ts";
import { LOBBY_MODES, lobbyMode, MODE_IDS } from "../../shared/modes/registry.ts";
import { boardsOf } from "../../shared/protocol/results/boards.ts";
import { SECRET_PATTERN } from "../../shared/protocol/results/secret.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { profileIdOf } from "../results/profile-id.ts";
import { type Storage, StorageUnavailable } from "../storage/storage.ts";
import { filterBoard, filterMatch } from "../words/public-results.ts";
import type { AppOptions } from "./app-options.ts";

/** For each address. */
const A_MINUTE = { downloads: 120, writes: 30 };
/** The bytes of replays being sent, and the number being read, past which a download is refused. */
const DOWNLOADS = { bytes: 256 * 1024 * 1024, reads: 16, idleMs: 30_000 };
const RECORD_MODES = LOBBY_MODES.filter(({ record }) => record).map(({ id }) => id);

const MATCHES_QUERY = z.object({
  cursor: z
    .string()
    .regex(/^\d{1,15}\.[\w-]{1,64}$/, "not a `next` from this route")
    .optional(),
});
const BOARD_QUERY = z.object({
  mode: z.enum(MODE_IDS),
  board: z.enum(["rating", "wins", "records"]).optional(),
  cursor: z
    .string()
    .regex(/^\d{1,4}$/, "not a `next` from this route")
    .optional(),
  map: z
    .string()
    .regex(/^\P{Cc}{1,200}$/u, "not a map's id")
    .optional(),
  difficulty: z.enum(DIFFICULTIES).optional(),
  teamSize: z.coerce.number().int().min(1).max(1000).optional(),
});

class ApiError extends Error {
  readonly status: number;
  readonly code: string;

  constructor(status: number, code: string, detail: string) {
    super(detail);
    this.status = status;
    this.code = code;
  }
}

const unknownMatch = (): ApiError => new ApiError(404, "unknown", "No match has that id.");

function parseQuery<T>(schema: z.ZodType<T>, { url }: Request): T {
  const parsed = schema.safeParse(Object.fromEntries(new URLSearchParams(url.split("?")[1])));
  if (parsed.success) return parsed.data;
  throw new ApiError(
    400,
    "invalid",
    parsed.error.issues.map(({ path, message }) => `${path.join()}: ${message}`).join("; "),
  );
}

function matchId({ params }: Request): string {
  const id = String(params.id);
  if (!/^[\w-]{1,64}$/.test(id)) throw unknownMatch();
  return id;
}

/** The header is not `Authorization`, which a proxy's own password may be using. */
function optionalProfile(request: Request): string | null {
  const secret = request.get("Emberdeep-Profile") ?? "";
  return SECRET_PATTERN.test(secret) ? profileIdOf(secret) : null;
}

function requiredProfile(request: Request): string {
  const id = optionalProfile(request);
  if (!id) throw new ApiError(403, "no-profile", "This needs a profile's secret.");
  return id;
}

function replayRoute(storage: Storage): RequestHandler {
  const inFlight = { bytes: 0, reads: 0 };
  return async (request, response) => {
    const id = matchId(request);
    if (inFlight.bytes > DOWNLOADS.bytes || inFlight.reads >= DOWNLOADS.reads) throw new StorageUnavailable();
    inFlight.reads++;
    const replay = await storage.query("readReplay", id).finally(() => inFlight.reads--);
    if (replay === "unknown") throw unknownMatch();
    if (replay === "expired") throw new ApiError(410, "expired", "That match's replay is no longer kept.");
    if (response.closed) return;
    inFlight.bytes += replay.length;
    response.once("close", () => (inFlight.bytes -= replay.length));
    response.setTimeout(DOWNLOADS.idleMs, () => response.destroy());
    // Not `send`, which would hash the whole file on the ticks' thread.
    response.type("application/octet-stream").set("Content-Length", String(replay.length)).end(replay);
  };
}

const apiErrors: ErrorRequestHandler = (thrown, _request, response, next) => {
  const error =
    thrown instanceof StorageUnavailable
      ? new ApiError(503, "unavailable", "Stored matches cannot be reached just now, so try again in a moment.")
      : thrown;
  if (!(error instanceof ApiError)) return next(error);
  response.status(error.status).set("Cache-Control", "no-store").json({ error: error.code, detail: error.message });
};

export function resultsRoutes({ storage, addressResolver, words, moderation }: AppOptions): Router {
  const router = Router();
  function limitTo(perMinute: number): RequestHandler {
    const limiter = RateLimiter.perMinute(perMinute);
    return (request, _response, next) => {
      if (limiter.take(addressResolver.resolve(request))) return next();
      throw new ApiError(429, "too-fast", "Too many requests have come from your network, so wait a minute.");
    };
  }
  const limitWrites = limitTo(A_MINUTE.writes);

  router.get("/v1/matches", async (request, response) => {
    const [endedAt, id] = parseQuery(MATCHES_QUERY, request).cursor?.split(".") ?? [];
    const list = await storage.query("listMatches", id ? { endedAt: Number(endedAt), id } : null);
    response.json({ ...list, matches: list.matches.map((match) => filterMatch(match, words)) });
  });
  router.get("/v1/matches/:id", async (request, response) => {
    const match = await storage.query("readMatch", matchId(request));
    if (!match) throw unknownMatch();
    response.json(filterMatch(match, words));
  });
  router.get("/v1/matches/:id/replay", limitTo(A_MINUTE.downloads), replayRoute(storage));
  router.get("/v1/leaderboard", async (request, response) => {
    const { mode, board, cursor, ...category } = parseQuery(BOARD_QUERY, request);
    const boards = boardsOf(lobbyMode(mode));
    const kind = board ?? boards[0];
    if (!boards.includes(kind)) throw new ApiError(400, "invalid", `board: this mode has ${boards.join(" and ")}`);
    const profileId = optionalProfile(request);
    response.set("Cache-Control", "private, no-cache");
    const page = await storage.query("readBoard", { mode, kind, offset: Number(cursor ?? 0), category, profileId });
    response.json(filterBoard(page, words));
  });

  router.get("/profile", async (request, response) => {
    const profile = await storage.query("readProfile", requiredProfile(request), RECORD_MODES);
    response.set("Cache-Control", "no-store").json({ profile, isDurable: storage.isDurable });
  });
  router.delete("/profile", limitWrites, async (request, response) => {
    const profileId = requiredProfile(request);
    await storage.query("deleteProfile", profileId);
    void storage.maintain();
    response.json({ keepSecret: moderation.sanctions.hasAny(profileId) });
  });
  router.post("/records/:id", limitWrites, async (request, response) => {
    const posted = await storage.query("postRun", matchId(request), requiredProfile(request));
    if (!posted) throw new ApiError(404, "unknown", "Only a run that you played to its end can be posted.");
    response.json(posted);
  });
  return router.use(apiErrors);
}
