import type { AddressInfo, Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { format } from "node:util";
import type { ArenaMap } from "../shared/maps/arena-map.ts";
import { createMatch } from "../shared/modes/create-match.ts";
import { ROOM_TYPE } from "../shared/protocol/lobby/messages.ts";
import { RULES_VERSION } from "../shared/protocol/version.ts";
import { joinCluster } from "./cluster/join-cluster.ts";
import { LocalPresence, matchMaker, Server } from "./colyseus.ts";
import { Addresses } from "./http/addresses.ts";
import { listen } from "./http/listen.ts";
import { createSite } from "./http/site.ts";
import { attachSockets } from "./http/sockets.ts";
import { DEFAULT_LIMITS, type Limits } from "./limits/limits.ts";
import { LoadGauge } from "./limits/load-gauge.ts";
import type { Log } from "./log.ts";
import { Directory } from "./matchmaking/directory.ts";
import { Matchmaker } from "./matchmaking/matchmaker.ts";
import { Metrics } from "./metrics.ts";
import { GameRoom, type RoomServices } from "./rooms/game-room.ts";
import { ROOM_TIMERS, type RoomTimers } from "./rooms/timers.ts";

export interface ServerOptions {
  port: number;
  host?: string;
  clientDir: string;
  maps: readonly ArenaMap[];
  log: Log;
  redis?: string;
  /** The first part of the path by which a proxy sends sockets to this process. */
  name?: string;
  trustedProxies?: readonly string[];
  metricsToken?: string;
  latencyMs?: number;
  limits?: Partial<Limits>;
  // No flag reaches the rest: they are for tests and benchmarks that run a server in their own process.
  timers?: Partial<RoomTimers>;
  createMatch?: typeof createMatch;
  version?: string;
}

export interface GameServer {
  port: number;
  /** By code. */
  rooms: ReadonlyMap<string, GameRoom>;
  /** Takes no new players, and resolves once the running matches have ended or their time is up. */
  drain(): Promise<void>;
  /** Tells everyone, and closes everything now. */
  stop(): Promise<void>;
}

const POLL_MS = 20;
/** How long the last messages get to leave. */
const GOODBYE_MS = 1000;

/** Colyseus's matchmaker is global, so a process runs one server at a time. */
export async function startServer(options: ServerOptions): Promise<GameServer> {
  const { maps, log, latencyMs = 0 } = options;
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const timers = { ...ROOM_TIMERS, ...options.timers };
  const addresses = new Addresses(options.trustedProxies ?? []);
  const { directory, presence } = options.redis
    ? await joinCluster(options.redis, log)
    : { directory: new Directory(), presence: new LocalPresence() };
  const http = await listen(options.port, options.host);
  const { port } = http.address() as AddressInfo;
  const connections = new Set<Socket>();
  http.on("connection", (socket) => connections.add(socket.once("close", () => connections.delete(socket))));

  const rooms = new Map<string, GameRoom>();
  const gauge = new LoadGauge();
  const metrics = new Metrics({
    rooms: () => rooms.size,
    players: () => [...rooms.values()].reduce((sum, room) => sum + room.clients.length, 0),
    load: () => gauge.load,
  });
  const isBusy = (): boolean => gauge.exceeds(limits.load);
  const services: RoomServices = {
    rooms,
    maps,
    timers,
    gauge,
    log,
    metrics,
    isBusy,
    createMatch: options.createMatch ?? createMatch,
  };
  const desk = new Matchmaker(directory, services, limits);

  const directSockets = Boolean(options.redis) && !options.name;
  const colyseus = new Server({
    transport: attachSockets(http, addresses, { limits, latencyMs, timers, log, metrics }),
    driver: directory,
    presence,
    publicAddress: directSockets ? `:${port}` : options.name,
    logger: chatterTo(log),
    gracefullyShutdown: false,
  });
  colyseus.define(ROOM_TYPE, GameRoom, { services } as Parameters<GameRoom["onCreate"]>[0]);
  // The cluster's directory finds dead processes without waiting for a join to fail.
  matchMaker.setHealthChecksEnabled(false);
  const { clientDir, metricsToken, version = RULES_VERSION } = options;
  http.on(
    "request",
    createSite({ clientDir, maps, version, directSockets, metricsToken, desk, addresses, limits, log, metrics }),
  );
  await matchMaker.accept();
  gauge.start();

  return {
    port,
    rooms,
    async drain() {
      desk.closing = true;
      for (const room of rooms.values()) room.closeAfterMatch();
      await until(() => rooms.size === 0, limits.drain * 1000);
    },
    async stop() {
      desk.closing = true;
      gauge.stop();
      for (const room of rooms.values()) room.close("shutting-down");
      await until(() => rooms.size === 0, GOODBYE_MS);
      http.close();
      await until(() => connections.size === 0, GOODBYE_MS + latencyMs);
      for (const socket of connections) socket.destroy();
      await colyseus.gracefullyShutdown(false);
    },
  };
}

async function until(done: () => boolean, limitMs: number): Promise<void> {
  const deadline = performance.now() + limitMs;
  while (!done() && performance.now() < deadline) await sleep(POLL_MS);
}

/** Colyseus reports every client's mistake as an error, which would let any client fill the log. */
function chatterTo(log: Log): Record<string, (...words: unknown[]) => void> {
  const note = (...words: unknown[]): void => log.debug({ from: "colyseus" }, format(...words));
  return { trace: note, debug: note, info: note, warn: note, error: note };
}
