import type { AddressInfo, Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { format } from "node:util";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { RULES_VERSION } from "../../shared/protocol/version.ts";
import { createAdmin } from "../admin/admin.ts";
import { joinCluster } from "../cluster/join-cluster.ts";
import { LocalPresence, matchMaker, Server } from "../core/colyseus.ts";
import type { Log } from "../core/log.ts";
import { Metrics } from "../core/metrics.ts";
import { createApp } from "../http/app.ts";
import { AddressResolver } from "../http/client-address.ts";
import { listen } from "../http/listen.ts";
import { attachTransport } from "../http/transport.ts";
import { DEFAULT_LIMITS, type Limits } from "../limits/limits.ts";
import { LoadMonitor } from "../limits/load-monitor.ts";
import { Matchmaker } from "../matchmaking/matchmaker.ts";
import { RoomDirectory } from "../matchmaking/room-directory.ts";
import { Moderation } from "../moderation/moderation.ts";
import { GameRoom, type RoomServices } from "../rooms/game-room.ts";
import { TickScheduler } from "../rooms/tick-scheduler.ts";
import { ROOM_TIMERS, type RoomTimers } from "../rooms/timers.ts";
import { Storage } from "../storage/storage.ts";
import { UploadReader, type WorkerCaps } from "../uploads/upload-reader.ts";
import { type OperatorWords, WordFilter } from "../words/word-filter.ts";

export interface ServerOptions {
  port: number;
  host?: string;
  clientDir: string;
  maps: readonly ArenaMap[];
  log: Log;
  redis?: string;
  /** The path prefix by which a proxy routes sockets to this process. */
  name?: string;
  trustedProxies?: readonly string[];
  publicUrl?: string;
  embedOrigins?: readonly string[];
  metricsToken?: string;
  adminToken?: string;
  latencyMs?: number;
  limits?: Partial<Limits>;
  words?: OperatorWords;
  /** Whether a private lobby's host may upload a map. True unless given. */
  uploads?: boolean;
  /** The server closes it when it stops. Without one, results are kept in memory. */
  storage?: Storage;
  // The options below have no flag. They are for tests and benchmarks that run a server in their own process.
  timers?: Partial<RoomTimers>;
  uploadCaps?: Partial<WorkerCaps>;
  createMatch?: typeof createMatch;
  version?: string;
}

export interface GameServer {
  port: number;
  /** Keyed by room code. */
  rooms: ReadonlyMap<string, GameRoom>;
  /** Sets the maps for the matches to come. Running matches keep theirs. */
  setMaps(maps: readonly ArenaMap[]): void;
  /** Refuses new players, and resolves when the running matches have ended or the `drain` limit has passed. */
  drain(): Promise<void>;
  /** Notifies every client, and closes all rooms and connections now. */
  stop(): Promise<void>;
}

const POLL_MS = 20;
/** How long to wait for the last messages to be sent. */
const FLUSH_TIMEOUT_MS = 1000;

/** Colyseus's matchmaker is global, so a process runs one server at a time. */
export async function startServer(options: ServerOptions): Promise<GameServer> {
  const { log, latencyMs = 0, version = RULES_VERSION } = options;
  // The rooms and the routes all hold this one list, and `setMaps` changes it in place.
  const maps = [...options.maps];
  const limits = { ...DEFAULT_LIMITS, ...options.limits };
  const timers = { ...ROOM_TIMERS, ...options.timers };
  const addressResolver = new AddressResolver(options.trustedProxies ?? []);
  const { directory, presence } = options.redis
    ? await joinCluster(options.redis, log)
    : { directory: new RoomDirectory(), presence: new LocalPresence() };
  const storage = options.storage ?? new Storage({ kind: "memory" }, limits.replays, log);
  const moderation = new Moderation(storage);
  await moderation.start();
  const http = await listen(options.port, options.host);
  const { port } = http.address() as AddressInfo;
  const connections = new Set<Socket>();
  http.on("connection", (socket) => connections.add(socket.once("close", () => connections.delete(socket))));

  const rooms = new Map<string, GameRoom>();
  const loadMonitor = new LoadMonitor();
  const metrics = new Metrics({
    rooms: () => rooms.size,
    players: () => [...rooms.values()].reduce((sum, room) => sum + room.clients.length, 0),
    load: () => loadMonitor.load,
    unsaved: () => storage.unsaved,
  });
  const isBusy = (): boolean => loadMonitor.exceeds(limits.load);
  const words = new WordFilter(options.words);
  const services: RoomServices = {
    rooms,
    words,
    idleSeconds: limits.idle,
    uploadReader: options.uploads === false ? null : new UploadReader(limits.uploads, log, options.uploadCaps),
    version,
    scheduler: new TickScheduler(),
    maps,
    timers,
    loadMonitor,
    log,
    metrics,
    isBusy,
    storage,
    moderation,
    createMatch: options.createMatch ?? createMatch,
  };
  const matchmaker = new Matchmaker(directory, services, limits);

  const admin = createAdmin(services, { ...options, directory, presence, addressResolver });
  const directSockets = Boolean(options.redis) && !options.name;
  const colyseus = new Server({
    transport: attachTransport(http, addressResolver, { limits, latencyMs, timers, log, metrics }),
    driver: directory,
    presence,
    publicAddress: directSockets ? `:${port}` : options.name,
    logger: colyseusLogger(log),
    gracefullyShutdown: false,
  });
  colyseus.define(ROOM_TYPE, GameRoom, { services } as Parameters<GameRoom["onCreate"]>[0]);
  // The cluster's directory finds dead processes without waiting for a join to fail.
  matchMaker.setHealthChecksEnabled(false);
  const { clientDir, metricsToken } = options;
  http.on(
    "request",
    createApp({
      clientDir,
      maps,
      version,
      directSockets,
      publicUrl: options.publicUrl,
      embedOrigins: options.embedOrigins ?? [],
      metricsToken,
      words,
      adminRoutes: admin.routes,
      moderation,
      matchmaker,
      storage,
      addressResolver,
      limits,
      log,
      metrics,
    }),
  );
  await matchMaker.accept();
  await admin.start();
  loadMonitor.start();

  return {
    port,
    rooms,
    setMaps(next) {
      maps.splice(0, maps.length, ...next);
      for (const room of rooms.values()) room.changeLobby((lobby) => lobby.updateSeats());
    },
    async drain() {
      matchmaker.closing = true;
      for (const room of rooms.values()) room.closeAfterMatch();
      await waitUntil(() => rooms.size === 0, limits.drain * 1000);
    },
    async stop() {
      matchmaker.closing = true;
      loadMonitor.stop();
      moderation.stop();
      admin.stop();
      for (const room of rooms.values()) room.close("shutting-down");
      await waitUntil(() => rooms.size === 0, FLUSH_TIMEOUT_MS);
      http.close();
      await waitUntil(() => connections.size === 0, FLUSH_TIMEOUT_MS + latencyMs);
      for (const socket of connections) socket.destroy();
      await storage.close();
      await colyseus.gracefullyShutdown(false);
    },
  };
}

async function waitUntil(done: () => boolean, timeoutMs: number): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  while (!done() && performance.now() < deadline) await sleep(POLL_MS);
}

/** Logs at debug level only. Colyseus reports every client's mistake as an error, so any client could fill the log. */
function colyseusLogger(log: Log): Record<string, (...args: unknown[]) => void> {
  const write = (...args: unknown[]): void => log.debug({ from: "colyseus" }, format(...args));
  return { trace: write, debug: write, info: write, warn: write, error: write };
}
