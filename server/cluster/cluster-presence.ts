import { RedisPresence } from "../core/colyseus.ts";

type Listener = (...args: unknown[]) => void;

/**
 * Colyseus doesn't await these calls, so in a Redis outage each would be an unhandled rejection. Ignoring the failure
 * is safe: subscriptions are restored on reconnect, and an unanswered call to another process times out.
 */
export class ClusterPresence extends RedisPresence {
  override subscribe(topic: string, listener: Listener): Promise<this> {
    return super.subscribe(topic, listener).catch(() => this);
  }

  override unsubscribe(topic: string, listener?: Listener): Promise<this> {
    return super.unsubscribe(topic, listener).catch(() => this);
  }

  override publish(topic: string, data: unknown): Promise<void> {
    return super.publish(topic, data).catch(() => {});
  }

  override hset(key: string, field: string, value: string): Promise<boolean> {
    return super.hset(key, field, value).catch(() => false);
  }

  override hdel(key: string, field: string): Promise<boolean> {
    return super.hdel(key, field).catch(() => false);
  }

  override shutdown(): void {
    this.sub.disconnect();
    this.pub.disconnect();
  }
}
