// The routes of the operator's page. They are its own, and are not offered to other programs.
import { randomUUID } from "node:crypto";
import express, { type ErrorRequestHandler, type Request, type RequestHandler, Router } from "express";
import type { ZodType } from "zod";
import { quoted } from "../../shared/protocol/admin/action-text.ts";
import type { Live } from "../../shared/protocol/admin/api.ts";
import { MAX_SANCTIONS } from "../../shared/protocol/admin/limits.ts";
import { queryOf } from "../http/query.ts";
import { profileIdOf } from "../results/profile-id.ts";
import { type Storage, StorageUnavailable } from "../storage/storage.ts";
import { AdminError } from "./admin-error.ts";
import type { ChartHistory } from "./chart-history.ts";
import type { ClusterRooms } from "./cluster-rooms.ts";
import { ANNOUNCEMENT, ID_PARAMS, KICK, LIST_QUERY, SANCTION, WATCH } from "./request-schemas.ts";

const ROOT = "/api/admin";
/** A reason of 200 emoji is larger than the limit on other requests. */
const MAX_BODY_BYTES = 8192;

export interface AdminServices {
  storage: Storage;
  rooms: ClusterRooms;
  history: ChartHistory;
  /** Applies a change in this process now. The others find it in the database. */
  applySanctions(): Promise<void>;
}

function parse<T>(schema: ZodType<T>, input: unknown): T {
  const parsed = schema.safeParse(input);
  if (parsed.success) return parsed.data;
  const messages = parsed.error.issues.map(({ path, message }) =>
    message.endsWith(".") ? message : `${path.join()}: ${message}.`,
  );
  throw new AdminError(400, messages.join(" "));
}

const idOf = ({ params }: Request): string => parse(ID_PARAMS, params).id;

function listQueryOf(request: Request): { find: string; offset: number } {
  return parse(LIST_QUERY, queryOf(request));
}

async function orNotFound(change: Promise<boolean>, message: string): Promise<void> {
  if (!(await change)) throw new AdminError(404, message);
}

const adminErrors: ErrorRequestHandler = (thrown, _request, response, next) => {
  const error =
    thrown instanceof StorageUnavailable
      ? new AdminError(503, "The database did not answer, so check the log and try again.")
      : thrown;
  if (error instanceof AdminError) response.status(error.status).json({ detail: error.message });
  else next(error);
};

/** An action in a room is logged before it is taken, so that none goes unlogged. */
export function apiRoutes(guard: RequestHandler, { storage, rooms, history, applySanctions }: AdminServices): Router {
  const router = Router().use(ROOT, guard, express.json({ limit: MAX_BODY_BYTES, inflate: false }));
  function route(
    method: "get" | "post" | "delete",
    path: string,
    answer: (request: Request) => Promise<unknown>,
  ): void {
    router[method](ROOT + path, async (request, response) => void response.json((await answer(request)) ?? {}));
  }

  route(
    "get",
    "/live",
    async (request): Promise<Live> => ({ ...(await rooms.list(listQueryOf(request).find)), history: history.points }),
  );
  route("post", "/announcements", async ({ body }) => {
    const { text } = parse(ANNOUNCEMENT, body);
    await storage.query("logAction", `Announced ${quoted(text)}`);
    if ((await rooms.everywhere("announce", text)).isPartial)
      throw new AdminError(502, "Part of the cluster did not answer, so only some rooms got the announcement.");
  });
  route("post", "/rooms/:id/watch", async (request) => {
    const [code, { secret }] = [idOf(request), parse(WATCH, request.body)];
    // The pass comes first, because the game is already loading in another tab.
    if (secret) await rooms.inRoom("grantWatchPass", code, profileIdOf(secret));
    await storage.query("logAction", `Watched the room ${code}`);
  });
  route("post", "/rooms/:id/kick", async (request) => {
    const [code, { memberId }] = [idOf(request), parse(KICK, request.body)];
    const member = await rooms.inRoom("findMember", code, memberId);
    if (!member) throw new AdminError(404, "They have already left that room.");
    await storage.query("logAction", `Kicked ${quoted(member.name)} from the room ${code}`);
    await rooms.inRoom("kick", code, memberId);
  });

  route("get", "/reports", (request) => storage.query("listReports", listQueryOf(request).offset));
  route("delete", "/reports/:id", (request) =>
    orNotFound(storage.query("closeReport", idOf(request)), "That report is already closed."),
  );

  route("get", "/sanctions", (request) => {
    const { offset, find } = listQueryOf(request);
    return storage.query("listSanctions", offset, find);
  });
  route("post", "/sanctions", async ({ body }) => {
    const { minutes, name, newName = name, ...fields } = parse(SANCTION, body);
    const createdAt = Date.now();
    const sanction = {
      ...fields,
      id: randomUUID(),
      name: newName,
      createdAt,
      endsAt: minutes && createdAt + minutes * 60_000,
    };
    if (!(await storage.query("addSanction", sanction, name)))
      throw new AdminError(409, `${MAX_SANCTIONS} bans, mutes and renames are in force, so lift one first.`);
    await applySanctions();
    if (sanction.kind === "rename") void storage.maintain();
  });
  route("delete", "/sanctions/:id", async (request) => {
    await orNotFound(storage.query("liftSanction", idOf(request)), "That has already ended.");
    await applySanctions();
  });

  route("get", "/profiles", (request) => storage.query("findProfiles", listQueryOf(request).find));
  route("post", "/profiles/:id/strike", (request) =>
    orNotFound(storage.query("strikeProfile", idOf(request)), "That profile has nothing on the boards."),
  );
  route("post", "/matches/:id/strike", (request) =>
    orNotFound(storage.query("strikeMatch", idOf(request)), "No match has that id."),
  );
  route("delete", "/matches/:id/replay", (request) =>
    orNotFound(storage.query("removeReplay", idOf(request)), "That match has no stored replay."),
  );

  route("get", "/actions", (request) => storage.query("listActions", listQueryOf(request).offset));
  return router.use(ROOT, adminErrors);
}
