import { fileURLToPath } from "node:url";
import { Session } from "../../client/session/session.ts";
import { type GameServer, type ServerOptions, startServer } from "../../server/app/game-server.ts";
import { createLog } from "../../server/core/log.ts";
import { loadMaps } from "../../server/maps/library.ts";
import type { Failure } from "../../shared/protocol/lobby/failures.ts";

const HIGH_LIMIT = 1_000_000;
/** A room with no bots, whose match starts at once. */
export const PRIVATE_MATCH = { access: "private", settings: { fillTo: 0 }, start: true } as const;

/** The real server on loopback, with its limits raised so that one address can connect many clients. */
export function startBenchServer(options: Partial<ServerOptions>): Promise<GameServer> {
  return startServer({
    port: 0,
    host: "127.0.0.1",
    clientDir: fileURLToPath(new URL("../../dist/client", import.meta.url)),
    maps: loadMaps().maps,
    log: createLog("warn"),
    limits: {
      load: 100,
      idle: HIGH_LIMIT,
      lobbies: HIGH_LIMIT,
      sockets: HIGH_LIMIT,
      joins: HIGH_LIMIT,
      requests: HIGH_LIMIT,
    },
    ...options,
  });
}

/** Creates the same Session that the browser client uses, and resolves when it has joined a room. */
export async function connectSession(
  port: number,
  join: (session: Session) => Promise<Failure | null>,
  secret: string | null = null,
): Promise<Session> {
  const session = new Session({ pageUrl: `http://127.0.0.1:${port}/`, secret: () => secret });
  const failure = await join(session);
  if (failure) throw new Error(`A client could not get in: ${failure.reason}`);
  return session;
}

export function roomCodeOf({ state }: Session): string {
  if (state.status !== "in-room") throw new Error("That client is not in a room.");
  return state.lobby.code;
}
