// /api/v1. Other programs rely on every route, parameter and field here, so none may be renamed or removed.
import { type RequestHandler, Router } from "express";
import { z } from "zod";
import { lobbyMode } from "../../shared/modes/registry.ts";
import { boardsOf } from "../../shared/protocol/results/boards.ts";
import { type Storage, StorageUnavailable } from "../storage/storage.ts";
import { filterBoard, filterMatch } from "../words/public-results.ts";
import type { AppOptions } from "./app-options.ts";
import {
  ApiError,
  apiErrors,
  BOARD_PAGE,
  limitPerMinute,
  matchId,
  parseQuery,
  unknownMatch,
} from "./results-requests.ts";

const DOWNLOADS_A_MINUTE = 120;
/** The bytes of replays being sent, and the number being read, past which a download is refused. */
const DOWNLOADS = { bytes: 256 * 1024 * 1024, reads: 16, idleMs: 30_000 };

const MATCHES_QUERY = z.object({
  cursor: z
    .string()
    .regex(/^\d{1,15}\.[\w-]{1,64}$/, "not a `next` from this route")
    .optional(),
});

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

export function v1Routes({ storage, addressResolver, words }: AppOptions): Router {
  const router = Router();
  router.get("/matches", async (request, response) => {
    const [endedAt, id] = parseQuery(MATCHES_QUERY, request).cursor?.split(".") ?? [];
    const list = await storage.query("listMatches", id ? { endedAt: Number(endedAt), id } : null);
    response.json({ ...list, matches: list.matches.map((match) => filterMatch(match, words)) });
  });
  router.get("/matches/:id", async (request, response) => {
    const match = await storage.query("readMatch", matchId(request));
    if (!match) throw unknownMatch();
    response.json(filterMatch(match, words));
  });
  router.get("/matches/:id/replay", limitPerMinute(DOWNLOADS_A_MINUTE, addressResolver), replayRoute(storage));
  router.get("/leaderboard", async (request, response) => {
    const { mode, cursor } = parseQuery(BOARD_PAGE, request);
    const [kind] = boardsOf(lobbyMode(mode));
    const page = await storage.query("readBoard", {
      mode,
      kind,
      offset: Number(cursor ?? 0),
      category: {},
      profileId: null,
    });
    const { players, next } = filterBoard(page, words);
    response.json({ players: players.map(({ name, rank, value }) => ({ name, rank, value })), next });
  });
  return router.use(apiErrors);
}
