// The server with its usual flags, whose matches have no bots. On SIGUSR2, the first ship of each match wins it.
import { parseArguments } from "../../server/cli/arguments.ts";
import { createLog } from "../../server/core/log.ts";
import { DEFAULT_LIMITS } from "../../server/limits/limits.ts";
import { openStorage } from "../../server/storage/open-storage.ts";
import { startTestServer } from "./test-server.ts";

const parsed = parseArguments(process.argv.slice(2), process.env);
if (parsed.command !== "serve") throw new Error("This only serves.");
const storage = await openStorage(parsed.options.storageFlags, DEFAULT_LIMITS.replays, createLog("warn"));
const server = await startTestServer({ ...parsed.options, storage, matchSettings: { fillTo: 0 } });
process.on("SIGUSR2", () => {
  for (const { match } of server.rooms.values()) if (match) match.world.ships[0]!.kills = 99;
});
console.log(`The server is ready at ${server.url}`);
