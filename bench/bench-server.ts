import { fileURLToPath } from "node:url";
import { Session } from "../client/session/session.ts";
import { type GameServer, type ServerOptions, startServer } from "../server/game-server.ts";
import { createLog } from "../server/log.ts";
import { loadMaps } from "../server/maps/library.ts";
import type { Failure } from "../shared/protocol/lobby/failures.ts";

const PLENTY = 1_000_000;
/** A room with no bots, whose match starts at once. */
export const PRIVATE_MATCH = { access: "private", settings: { fillTo: 0 }, start: true } as const;

/** The real server on loopback, with the limits lifted that would stop one address from bringing a crowd. */
export function startBenchServer(options: Partial<ServerOptions>): Promise<GameServer> {
  return startServer({
    port: 0,
    host: "127.0.0.1",
    clientDir: fileURLToPath(new URL("../dist/client", import.meta.url)),
    maps: loadMaps().maps,
    log: createLog("warn"),
    limits: { load: 100, lobbies: PLENTY, sockets: PLENTY, joins: PLENTY, requests: PLENTY },
    ...options,
  });
}

/** A session of the page's own kind, once it is in a room. */
export async function enter(port: number, how: (session: Session) => Promise<Failure | null>): Promise<Session> {
  const session = new Session({ pageUrl: `http://127.0.0.1:${port}/` });
  const failure = await how(session);
  if (failure) throw new Error(`A client could not get in: ${failure.message}`);
  return session;
}

export function codeOf({ state }: Session): string {
  if (state.status !== "in-room") throw new Error("That client is not in a room.");
  return state.lobby.code;
}
