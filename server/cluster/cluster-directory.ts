import type { IRoomCache } from "colyseus";
import type { Redis } from "ioredis";
import { matchMaker, RedisDriver } from "../core/colyseus.ts";
import { RoomDirectory } from "../matchmaking/room-directory.ts";
import type { RoomRecord } from "../rooms/room-metadata.ts";
import type { RedisHealth } from "./redis-health.ts";

const HEARTBEAT_INTERVAL_MS = 2000;
/** A process with no heartbeat for this long is considered dead. */
const HEARTBEAT_TTL_SECONDS = 7;
const CLOSED_CODE_TTL_SECONDS = 3600;

const aliveKey = (processId: string): string => `emberdeep:alive:${processId}`;
const closedKey = (code: string): string => `emberdeep:closed:${code}`;

/**
 * This process's rooms are read from memory, and Redis holds only copies for other processes. So no room waits for
 * Redis, and the next heartbeat repairs missing or stale entries.
 */
export class ClusterDirectory extends RoomDirectory {
  readonly #redis: Redis;
  readonly #health: RedisHealth;
  readonly #heartbeatTimer: NodeJS.Timeout;
  #redisDriver: InstanceType<typeof RedisDriver>;

  constructor(redis: Redis, health: RedisHealth) {
    super();
    this.#health = health;
    this.#redis = redis;
    this.#redisDriver = new RedisDriver(redis);
    this.#heartbeatTimer = setInterval(() => this.#heartbeat(), HEARTBEAT_INTERVAL_MS);
    redis.on("ready", () => this.#heartbeat());
  }

  override get isComplete(): boolean {
    return this.#health.isHealthy;
  }

  override async all(): Promise<RoomRecord[]> {
    const stored = (await this.#tryRedis(this.#redisDriver.query({}))) ?? [];
    return [...(await super.all()), ...(stored.filter(isRemote) as RoomRecord[])];
  }

  override async find(code: string): Promise<RoomRecord | undefined> {
    if (this.has(code)) return super.find(code);
    const room = await this.#tryRedis(this.#redisDriver.findOne({ roomId: code }));
    return room && isRemote(room) ? (room as RoomRecord) : undefined;
  }

  override async hasClosed(code: string): Promise<boolean> {
    return (await super.hasClosed(code)) || (await this.#tryRedis(this.#redis.exists(closedKey(code)))) === 1;
  }

  override async insert(room: IRoomCache): Promise<boolean> {
    const inserted = await super.insert(room);
    await this.#writeRoom(room);
    return inserted;
  }

  override persist(room: IRoomCache, create?: boolean): boolean {
    const created = super.persist(room, create);
    void this.#writeRoom(room);
    return created;
  }

  override update(...change: Parameters<RoomDirectory["update"]>): boolean {
    super.update(...change);
    void this.#writeRoom(change[0]);
    return true;
  }

  override remove(code: string): boolean {
    if (!super.remove(code)) return false;
    void this.#deleteRoom(code);
    return true;
  }

  /** Colyseus calls this before any room opens, so a process's heartbeat is in Redis before its rooms are. */
  boot(): Promise<void> {
    return this.#heartbeat();
  }

  override shutdown(): void {
    clearInterval(this.#heartbeatTimer);
  }

  /** Marks this process as alive, writes its rooms to Redis again, and deletes rooms that no longer exist. */
  async #heartbeat(): Promise<void> {
    await this.#tryRedis(this.#redis.set(aliveKey(matchMaker.processId), 1, "EX", HEARTBEAT_TTL_SECONDS));
    await Promise.all(this.rooms.map((room) => this.#writeRoom(room)));
    const rooms = (await this.#tryRedis(this.#redisDriver.query({}))) ?? [];
    const owners = [...new Set(rooms.filter(isRemote).map(({ processId }) => processId))];
    const alive = await Promise.all(owners.map((owner) => this.#tryRedis(this.#redis.exists(aliveKey(owner)))));
    if (!this.isComplete) return;
    const dead = owners.filter((_, index) => alive[index] === 0);
    for (const owner of dead) void matchMaker.stats.excludeProcess(owner);
    const stale = rooms.filter((room) => (isRemote(room) ? dead.includes(room.processId) : !this.has(room.roomId)));
    await Promise.all(stale.map(({ roomId }) => this.#deleteRoom(roomId)));
  }

  async #writeRoom(room: IRoomCache): Promise<void> {
    if (this.has(room.roomId)) await this.#tryRedis(this.#redisDriver.persist(room));
  }

  async #deleteRoom(code: string): Promise<void> {
    await this.#tryRedis(
      Promise.all([this.#redis.set(closedKey(code), 1, "EX", CLOSED_CODE_TTL_SECONDS), this.#redisDriver.remove(code)]),
    );
  }

  #tryRedis<T>(operation: Promise<T>): Promise<T | undefined> {
    // A RedisDriver caches a failed query and returns that failure for every later one.
    operation.catch(() => {
      this.#redisDriver = new RedisDriver(this.#redis);
    });
    return this.#health.attempt(operation);
  }
}

function isRemote(room: IRoomCache): boolean {
  return room.processId !== matchMaker.processId;
}
