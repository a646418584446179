import { type GameServer, type ServerOptions, startServer } from "../../server/app/game-server.ts";
import { createLog } from "../../server/core/log.ts";
import { loadMaps } from "../../server/maps/library.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Match } from "../../shared/match/match.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { CLIENT_DIR } from "./client-build.ts";

export interface TestServerOptions extends Partial<Omit<ServerOptions, "createMatch">> {
  matchTimers?: Parameters<typeof createMatch>[0]["timers"];
  /** Overrides the room's settings, for example to get quick play with no bots. */
  matchSettings?: Partial<Parameters<typeof createMatch>[0]["settings"]>;
  /** Called with each new match, before any player joins it. */
  prepare?(match: Match): void;
  mapsDir?: string;
}

export interface TestServer extends GameServer {
  /** The page's address, ending in a slash. */
  url: string;
  /** The current match of the room with this code, or of the newest room. */
  matchOf(code?: string): Match;
  /** Breaks every game socket, as a network fault would. */
  dropConnections(): void;
}

const HIGH_LIMIT = 1_000_000;
/** A test's players all come from one address, and its machine may be busy with other things. */
const RELAXED_LIMITS = {
  load: 100,
  idle: HIGH_LIMIT,
  lobbies: HIGH_LIMIT,
  sockets: HIGH_LIMIT,
  joins: HIGH_LIMIT,
  requests: HIGH_LIMIT,
};

let shippedMaps: ArenaMap[] | undefined;

/** Reading and preparing the shipped maps takes longer than most tests, so it is done once. */
function mapsIn(mapsDir: string | undefined): ArenaMap[] {
  if (mapsDir) return loadMaps(mapsDir).maps;
  shippedMaps ??= loadMaps().maps;
  return shippedMaps;
}

/** Runs the real server in this process, on a free port, so that a test can read and change its matches. */
export async function startTestServer({
  matchTimers,
  matchSettings,
  prepare,
  mapsDir,
  maps = mapsIn(mapsDir),
  ...options
}: TestServerOptions = {}): Promise<TestServer> {
  const server = await startServer({
    port: 0,
    host: "127.0.0.1",
    clientDir: CLIENT_DIR,
    maps,
    log: createLog("warn"),
    ...options,
    limits: { ...RELAXED_LIMITS, ...options.limits },
    timers: { countdown: 1, ...options.timers },
    createMatch(matchOptions) {
      const match = createMatch({
        ...matchOptions,
        settings: { ...matchOptions.settings, ...matchSettings },
        timers: matchTimers,
      });
      prepare?.(match);
      return match;
    },
  });
  return {
    ...server,
    url: `http://127.0.0.1:${server.port}/`,
    matchOf(code) {
      const match = (code ? server.rooms.get(code) : [...server.rooms.values()].at(-1))?.match;
      if (!match) throw new Error(`No match is running in ${code ?? "the newest room"}.`);
      return match;
    },
    dropConnections() {
      for (const room of server.rooms.values()) {
        for (const client of [...room.clients]) (client.ref as import("ws").WebSocket).terminate();
      }
    },
  };
}
