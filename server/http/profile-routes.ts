// The page's own routes for a profile and the boards as it sees them. They may change in any release.
import { type Request, Router } from "express";
import { z } from "zod";
import { DIFFICULTIES } from "../../shared/content/bots.ts";
import { LOBBY_MODES, lobbyMode } from "../../shared/modes/registry.ts";
import { boardsOf } from "../../shared/protocol/results/boards.ts";
import { SECRET_PATTERN } from "../../shared/protocol/results/secret.ts";
import { profileIdOf } from "../results/profile-id.ts";
import { filterBoard } from "../words/public-results.ts";
import type { AppOptions } from "./app-options.ts";
import { ApiError, apiErrors, BOARD_PAGE, limitPerMinute, matchId, parseQuery } from "./results-requests.ts";

const WRITES_A_MINUTE = 30;
const RECORD_MODES = LOBBY_MODES.filter(({ record }) => record).map(({ id }) => id);

const BOARD_QUERY = BOARD_PAGE.extend({
  board: z.enum(["rating", "wins", "records"]).optional(),
  map: z
    .string()
    .regex(/^\P{Cc}{1,200}$/u, "not a map's id")
    .optional(),
  difficulty: z.enum(DIFFICULTIES).optional(),
  teamSize: z.coerce.number().int().min(1).max(1000).optional(),
});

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

export function profileRoutes({ storage, addressResolver, words, moderation }: AppOptions): Router {
  const router = Router();
  const limitWrites = limitPerMinute(WRITES_A_MINUTE, addressResolver);

  router.get("/boards", async (request, response) => {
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
    const profileId = requiredProfile(request);
    if (moderation.sanctions.find("ban", { profileId, address: addressResolver.resolve(request) }))
      throw new ApiError(403, "banned", "A banned player can't post a run.");
    const posted = await storage.query("postRun", matchId(request), profileId);
    if (!posted) throw new ApiError(404, "unknown", "Only a run that you played to its end can be posted.");
    response.json(posted);
  });
  return router.use(apiErrors);
}
