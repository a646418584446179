import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { checkContent } from "../../shared/content/check.ts";
import { MODE_CONTENT } from "../../shared/modes/registry.ts";
import { type GameServer, startServer } from "../game-server.ts";
import { HostError } from "../host-error.ts";
import { createLog, type Log } from "../log.ts";
import { loadMaps } from "../maps/library.ts";
import type { ServeArguments } from "./arguments.ts";
import { greeting } from "./greeting.ts";

export async function serve({ mapsDir, logLevel, ...options }: ServeArguments): Promise<void> {
  if (mapsDir && !statSync(mapsDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new HostError(`There is no folder ${JSON.stringify(mapsDir)}: give --maps a folder that holds Tiled maps.`);
  }
  checkContent(MODE_CONTENT);
  const log = createLog(logLevel);
  const { maps, problems } = loadMaps(mapsDir);
  for (const problem of problems) log.warn(problem);
  const clientDir = fileURLToPath(new URL("../../dist/client", import.meta.url));
  const server = await startServer({ ...options, maps, log, clientDir });
  outliveErrors(log);
  stopOnSignals(server, log);
  console.log(greeting(options.host, server.port));
}

/** Rooms share nothing that one's error could leave half changed, so ending the process would only end more matches. */
function outliveErrors(log: Log): void {
  process.on("uncaughtException", (error) => log.error({ err: error }, "an error was not caught"));
}

function stopOnSignals(server: GameServer, log: Log): void {
  let stopping = false;
  const stop = (): void => {
    if (!stopping) void server.stop().finally(() => process.exit(0));
    stopping = true;
  };
  process.on("SIGINT", stop);
  // npm and the shell can each pass the same signal on, so a second one must not cut the matches short.
  let draining: Promise<void> | undefined;
  const drain = (): void => {
    if (!draining && server.rooms.size > 0)
      log.warn({ rooms: server.rooms.size }, "stopping once the running matches end");
    draining ??= server.drain().then(stop);
  };
  process.on("SIGTERM", drain);
  // A signal to `npm start` may end the shell in between and get no further, which would leave the port taken.
  const shell = process.ppid;
  if (process.env.npm_lifecycle_event === "start") setInterval(() => process.ppid === shell || drain(), 500);
}
