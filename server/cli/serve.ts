import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkContent } from "../../shared/content/check.ts";
import { MODE_CONTENT } from "../../shared/modes/registry.ts";
import { type GameServer, startServer } from "../app/game-server.ts";
import { ConfigError } from "../core/config-error.ts";
import { createLog, type Log } from "../core/log.ts";
import { DEFAULT_LIMITS } from "../limits/limits.ts";
import { loadMaps } from "../maps/library.ts";
import { watchMaps } from "../maps/watch-maps.ts";
import { openStorage } from "../storage/open-storage.ts";
import type { ServeOptions } from "./arguments.ts";
import { startupMessage } from "./startup-message.ts";

export async function serve({ mapsDir, logLevel, storageFlags, ...options }: ServeOptions): Promise<void> {
  if (mapsDir && !statSync(mapsDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new ConfigError(`There is no folder ${JSON.stringify(mapsDir)}: give --maps a folder that holds Tiled maps.`);
  }
  checkContent(MODE_CONTENT);
  const log = createLog(logLevel);
  const library = loadMaps(mapsDir);
  const { maps, problems } = library;
  for (const problem of problems) log.warn(problem);
  const clientDir = fileURLToPath(new URL("../../dist/client", import.meta.url));
  const storage = await openStorage(storageFlags, options.limits.replays ?? DEFAULT_LIMITS.replays, log);
  const server = await startServer({ ...options, storage, maps, log, clientDir });
  if (mapsDir) watchMaps(mapsDir, library, log, server.setMaps);
  logUncaughtErrors(log);
  stopOnSignals(server, log);
  console.log(startupMessage(options.host, server.port));
}

/**
 * Keeps the process running. Rooms share no state that an error could corrupt, so exiting would only end more matches.
 */
function logUncaughtErrors(log: Log): void {
  process.on("uncaughtException", (error) => log.error({ err: error }, "an error was not caught"));
}

function stopOnSignals(server: GameServer, log: Log): void {
  let stopping = false;
  const stop = (): void => {
    if (!stopping) void server.stop().finally(() => process.exit(0));
    stopping = true;
  };
  process.on("SIGINT", stop);
  // npm and the shell can each forward the same signal, so a second SIGTERM must not end the matches early.
  let draining: Promise<void> | undefined;
  const drain = (): void => {
    if (!draining && server.rooms.size > 0)
      log.warn({ rooms: server.rooms.size }, "stopping once the running matches end");
    draining ??= server.drain().then(stop);
  };
  process.on("SIGTERM", drain);
  // If `npm start` is killed, this process gets no signal, and would keep the port in use.
  const parentPid = process.ppid;
  if (process.env.npm_lifecycle_event === "start") setInterval(() => process.ppid === parentPid || drain(), 500);
}
