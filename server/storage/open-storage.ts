import { ConfigError } from "../core/config-error.ts";
import type { Log } from "../core/log.ts";
import { describeError, locationOf, type StorageFlags, unusable } from "./database/location.ts";
import { Storage } from "./storage.ts";

/** Opens the database that the flags ask for. Without flags, a default folder that can't be written is not an error. */
export async function openStorage(flags: StorageFlags, replayMegabytes: number, log: Log): Promise<Storage> {
  const location = locationOf(flags);
  let reason = "this user has no home folder";
  if (location.kind !== "memory") {
    const storage = new Storage(location, replayMegabytes, log);
    try {
      await storage.open();
      return storage;
    } catch (error) {
      await storage.close();
      if (error instanceof ConfigError || flags.dataDir || flags.databaseUrl) throw unusable(location, error);
      reason = describeError(error);
    }
  }
  log.warn({ reason }, "there is nowhere to write, so results are kept in memory until the server stops; see --data");
  return new Storage({ kind: "memory" }, replayMegabytes, log);
}
