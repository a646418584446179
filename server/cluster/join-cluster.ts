import { once } from "node:events";
import { Redis } from "ioredis";
import { HostError } from "../host-error.ts";
import type { Log } from "../log.ts";
import { ClusterDirectory } from "./cluster-directory.ts";
import { ClusterPresence } from "./cluster-presence.ts";

const PATIENCE_MS = 2000;
const RETRY_MS = 500;

export async function joinCluster(
  url: string,
  log: Log,
): Promise<{ directory: ClusterDirectory; presence: ClusterPresence }> {
  // Commands fail at once while Redis is away, instead of queueing for its return.
  const redis = new Redis(url, {
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    connectTimeout: PATIENCE_MS,
    commandTimeout: PATIENCE_MS,
    socketTimeout: PATIENCE_MS,
    retryStrategy: () => RETRY_MS,
    // The presence subscribes again by itself, and the directory's next beat makes up for lost commands.
    autoResubscribe: false,
    autoResendUnfulfilledCommands: false,
    // A subscriber that is cut off during this greeting takes itself for connected, and never tries again.
    disableClientInfo: true,
  });
  try {
    await once(redis, "ready");
  } catch (error) {
    redis.on("error", () => {}).disconnect();
    // The host alone: the URL may hold a password.
    const { host } = new URL(url);
    throw new HostError(`Redis at ${host} cannot be used (${(error as Error).message}): start it, or correct --redis.`);
  }

  let away = false;
  redis.on("reconnecting", () => {
    if (!away) log.warn("Redis is away; matches go on, but other processes' rooms cannot be seen");
    away = true;
  });
  redis.on("ready", () => {
    log.warn("Redis is back");
    away = false;
  });
  return { directory: new ClusterDirectory(redis), presence: new ClusterPresence(redis) };
}
