import { once } from "node:events";
import { Redis } from "ioredis";
import { ConfigError } from "../core/config-error.ts";
import type { Log } from "../core/log.ts";
import { ClusterDirectory } from "./cluster-directory.ts";
import { ClusterPresence } from "./cluster-presence.ts";

const REDIS_TIMEOUT_MS = 2000;
const RETRY_DELAY_MS = 500;

export async function joinCluster(
  url: string,
  log: Log,
): Promise<{ directory: ClusterDirectory; presence: ClusterPresence }> {
  // Commands fail at once while Redis is unreachable, instead of being queued.
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    connectTimeout: REDIS_TIMEOUT_MS,
    commandTimeout: REDIS_TIMEOUT_MS,
    socketTimeout: REDIS_TIMEOUT_MS,
    retryStrategy: () => RETRY_DELAY_MS,
    // The presence resubscribes by itself, and the directory's next heartbeat replaces lost commands.
    autoResubscribe: false,
    autoResendUnfulfilledCommands: false,
    // A subscriber that is disconnected during the CLIENT SETINFO exchange stays marked as connected, and never
    // retries.
    disableClientInfo: true,
  });
  try {
    await once(redis, "ready");
  } catch (error) {
    redis.on("error", () => {}).disconnect();
    // Print only the host: the URL may contain a password.
    const { host } = new URL(url);
    throw new ConfigError(
      `Redis at ${host} cannot be used (${(error as Error).message}): start it, or correct --redis.`,
    );
  }

  let disconnected = false;
  redis.on("reconnecting", () => {
    if (!disconnected) log.warn("Redis is away; matches go on, but other processes' rooms cannot be seen");
    disconnected = true;
  });
  redis.on("ready", () => {
    log.warn("Redis is back");
    disconnected = false;
  });
  return { directory: new ClusterDirectory(redis), presence: new ClusterPresence(redis) };
}
