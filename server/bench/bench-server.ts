import { fileURLToPath } from "node:url";
import { Session } from "../../client/net/session.ts";
import type { Failure } from "../../shared/lobby/failures.ts";
import { type GameServer, type ServerOptions, startServer } from "../game-server.ts";
import { createLog } from "../log.ts";
import { loadMaps } from "../maps/library.ts";

const PLENTY = 1_000_000;

/** The real server on loopback, with the limits lifted that would stop one address from bringing a crowd. */
export function startBenchServer(options: Partial<ServerOptions>): Promise<GameServer> {
  return startServer({
    port: 0,
    host: "127.0.0.1",
    clientDir: fileURLToPath(new URL("../../dist/client", import.meta.url)),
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

/** Opens a private room with no bots, starts its match, and brings in the rest of its players. */
export async function fillRoom(port: number, players: number): Promise<Session[]> {
  const options = { access: "private", settings: { fillTo: 0 }, start: true } as const;
  const host = await enter(port, (session) => session.create("Pilot 1", options));
  const guests = Array.from({ length: players - 1 }, (_, seat) =>
    enter(port, (session) => session.join(`Pilot ${seat + 2}`, codeOf(host))),
  );
  return [host, ...(await Promise.all(guests))];
}

export function codeOf({ state }: Session): string {
  if (state.status !== "in-room") throw new Error("That client is not in a room.");
  return state.lobby.code;
}
