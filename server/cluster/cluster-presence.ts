import { randomUUID } from "node:crypto";
import { once } from "node:events";
import type { Redis } from "ioredis";
import { RedisPresence } from "../core/colyseus.ts";
import type { RedisHealth } from "./redis-health.ts";

type Listener = (...args: unknown[]) => void;

const CHECK_INTERVAL_MS = 1000;

/**
 * Carries calls between processes. Colyseus doesn't handle their failures, so none of them rejects. That is safe:
 * subscriptions are restored after a fault, and an unanswered call to another process times out.
 */
export class ClusterPresence extends RedisPresence {
  readonly #health: RedisHealth;
  readonly #checkChannel = `ipc:check-${randomUUID()}`;
  #checkTimer: NodeJS.Timeout | undefined;

  constructor(redis: Redis, health: RedisHealth) {
    super(redis);
    this.#health = health;
    // Colyseus's listeners print to the console until its server exists.
    for (const connection of [this.pub, this.sub]) connection.removeAllListeners("error").on("error", () => {});
  }

  /** Rejects if Redis is unreachable, or refuses what a cluster needs. After that, faults are only reported. */
  async connect(): Promise<void> {
    await Promise.all([once(this.pub, "ready"), once(this.sub, "ready")]);
    await this.#check();
    for (const connection of [this.pub, this.sub]) {
      connection.on("error", (error: Error) => this.#health.reportFault(error));
      connection.on("reconnecting", () => this.#health.reportFault(new Error("the connection closed")));
    }
    this.#checkTimer = setInterval(() => this.#checkAndRepair(), CHECK_INTERVAL_MS);
  }

  override async subscribe(topic: string, listener: Listener): Promise<this> {
    await this.#health.attempt(super.subscribe(topic, listener));
    return this;
  }

  override async unsubscribe(topic: string, listener?: Listener): Promise<this> {
    await this.#health.attempt(super.unsubscribe(topic, listener));
    return this;
  }

  override publish(topic: string, data: unknown): Promise<void> {
    return this.#health.attempt(super.publish(topic, data));
  }

  override async hset(key: string, field: string, value: string): Promise<boolean> {
    return (await this.#health.attempt(super.hset(key, field, value))) ?? false;
  }

  override async hdel(key: string, field: string): Promise<boolean> {
    return (await this.#health.attempt(super.hdel(key, field))) ?? false;
  }

  override shutdown(): void {
    clearInterval(this.#checkTimer);
    this.#health.stopLogging();
    this.sub.disconnect();
    this.pub.disconnect();
  }

  /**
   * Writes a key, subscribes and publishes. A connection notices a silent link only when it sends, so without this a
   * subscriber would stay dead.
   */
  async #check(): Promise<void> {
    const results = await Promise.allSettled([
      this.pub.set("emberdeep:check", 1, "PX", CHECK_INTERVAL_MS),
      this.sub.subscribe(this.#checkChannel),
    ]);
    // The write's error comes first, because it says the most about what kind of server this is.
    for (const result of results) if (result.status === "rejected") throw result.reason;
    if ((await this.pub.publish(this.#checkChannel, "null")) === 0) throw new UnheardError();
  }

  async #checkAndRepair(): Promise<void> {
    try {
      await this.#check();
      if (!this.#health.isHealthy) this.resubscribeAll();
      this.#health.reportCheckPassed();
    } catch (error) {
      this.#health.reportFault(error as Error);
      // After a failover the same address leads to the new primary, but open connections stay on the old one.
      if (error instanceof UnheardError || (error as Error).message.startsWith("READONLY"))
        for (const connection of [this.pub, this.sub]) connection.disconnect(true);
    }
  }
}

class UnheardError extends Error {
  override message = "a published message did not reach this process's subscriber";
}
