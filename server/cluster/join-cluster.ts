import { isIP } from "node:net";
import { Redis } from "ioredis";
import { ConfigError } from "../core/config-error.ts";
import type { Log } from "../core/log.ts";
import { ClusterDirectory } from "./cluster-directory.ts";
import { ClusterPresence } from "./cluster-presence.ts";
import { explainRefusal } from "./redis-errors.ts";
import { RedisHealth } from "./redis-health.ts";

const REDIS_TIMEOUT_MS = 2000;
const RETRY_DELAY_MS = 500;

export async function joinCluster(
  url: string,
  log: Log,
): Promise<{ directory: ClusterDirectory; presence: ClusterPresence }> {
  // Messages name only the host: the URL may contain a password.
  const { protocol, host, hostname } = new URL(url);
  const isName = !isIP(hostname.replace(/^\[|\]$/g, ""));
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
    // Hosted Redis picks the database by SNI, which ioredis does not send by default.
    ...(protocol === "rediss:" && isName && { tls: { servername: hostname } }),
  });
  const health = new RedisHealth(log);
  const presence = new ClusterPresence(redis, health);
  try {
    await presence.connect();
  } catch (error) {
    presence.shutdown();
    const refusal = explainRefusal(error as Error);
    const { message, code } = error as NodeJS.ErrnoException;
    throw new ConfigError(
      refusal
        ? `Redis at ${host} cannot be used, because ${refusal}.`
        : `Redis at ${host} cannot be used (${message || code}): start it, or correct --redis.`,
    );
  }
  return { directory: new ClusterDirectory(redis, health), presence };
}
