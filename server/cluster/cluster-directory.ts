import type { IRoomCache } from "colyseus";
import type { Redis } from "ioredis";
import { matchMaker, RedisDriver } from "../colyseus.ts";
import { Directory } from "../matchmaking/directory.ts";
import type { PostedRoom } from "../rooms/room-metadata.ts";

const BEAT_MS = 2000;
/** A process that has not been heard from for this long is taken for dead. */
const ALIVE_SECONDS = 7;
const CLOSED_SECONDS = 3600;
/** After Redis returns, every process has put its rooms back within this time. */
const SETTLE_MS = 3000;

const aliveKey = (processId: string): string => `emberdeep:alive:${processId}`;
const closedKey = (code: string): string => `emberdeep:closed:${code}`;

/**
 * This process's rooms are known from memory, and Redis only holds copies for the others to read. So no room ever
 * waits for Redis, and whatever Redis loses or keeps too long is put right at the next beat.
 */
export class ClusterDirectory extends Directory {
  readonly #redis: Redis;
  readonly #beats: NodeJS.Timeout;
  #shared: InstanceType<typeof RedisDriver>;
  #doubtUntil = 0;

  constructor(redis: Redis) {
    super();
    this.#redis = redis;
    this.#shared = new RedisDriver(redis);
    this.#beats = setInterval(() => this.#beat(), BEAT_MS);
    redis.on("ready", () => {
      this.#doubt();
      void this.#beat();
    });
  }

  override get complete(): boolean {
    return this.#redis.status === "ready" && performance.now() > this.#doubtUntil;
  }

  override async all(): Promise<PostedRoom[]> {
    const shared = (await this.#attempt(this.#shared.query({}))) ?? [];
    return [...(await super.all()), ...(shared.filter(isForeign) as PostedRoom[])];
  }

  override async find(code: string): Promise<PostedRoom | undefined> {
    if (this.has(code)) return super.find(code);
    const room = await this.#attempt(this.#shared.findOne({ roomId: code }));
    return room && isForeign(room) ? (room as PostedRoom) : undefined;
  }

  override async hasClosed(code: string): Promise<boolean> {
    return (await super.hasClosed(code)) || (await this.#attempt(this.#redis.exists(closedKey(code)))) === 1;
  }

  override async insert(room: IRoomCache): Promise<boolean> {
    const inserted = await super.insert(room);
    await this.#copy(room);
    return inserted;
  }

  override persist(room: IRoomCache, create?: boolean): boolean {
    const created = super.persist(room, create);
    void this.#copy(room);
    return created;
  }

  override update(...change: Parameters<Directory["update"]>): boolean {
    super.update(...change);
    void this.#copy(change[0]);
    return true;
  }

  override remove(code: string): boolean {
    if (!super.remove(code)) return false;
    void this.#strike(code);
    return true;
  }

  /** Colyseus calls this before any room opens, so no room is ever posted by a process not yet known to live. */
  boot(): Promise<void> {
    return this.#beat();
  }

  override shutdown(): void {
    clearInterval(this.#beats);
  }

  /** Says that this process lives, copies its rooms out again, and strikes out those that are no more. */
  async #beat(): Promise<void> {
    await this.#attempt(this.#redis.set(aliveKey(matchMaker.processId), 1, "EX", ALIVE_SECONDS));
    await Promise.all(this.rooms.map((room) => this.#copy(room)));
    const rooms = (await this.#attempt(this.#shared.query({}))) ?? [];
    const owners = [...new Set(rooms.filter(isForeign).map(({ processId }) => processId))];
    const alive = await Promise.all(owners.map((owner) => this.#attempt(this.#redis.exists(aliveKey(owner)))));
    if (!this.complete) return;
    const dead = owners.filter((_, index) => alive[index] === 0);
    for (const owner of dead) void matchMaker.stats.excludeProcess(owner);
    const gone = rooms.filter((room) => (isForeign(room) ? dead.includes(room.processId) : !this.has(room.roomId)));
    await Promise.all(gone.map(({ roomId }) => this.#strike(roomId)));
  }

  async #copy(room: IRoomCache): Promise<void> {
    if (this.has(room.roomId)) await this.#attempt(this.#shared.persist(room));
  }

  async #strike(code: string): Promise<void> {
    await this.#attempt(
      Promise.all([this.#redis.set(closedKey(code), 1, "EX", CLOSED_SECONDS), this.#shared.remove(code)]),
    );
  }

  async #attempt<T>(work: Promise<T>): Promise<T | undefined> {
    try {
      return await work;
    } catch {
      // A RedisDriver keeps a failed query and answers every later one with it.
      this.#shared = new RedisDriver(this.#redis);
      this.#doubt();
      return undefined;
    }
  }

  #doubt(): void {
    this.#doubtUntil = performance.now() + SETTLE_MS;
  }
}

function isForeign(room: IRoomCache): boolean {
  return room.processId !== matchMaker.processId;
}
