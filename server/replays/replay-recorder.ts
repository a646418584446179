import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { TICK_RATE, ticks } from "../../shared/core/time.ts";
import type { Match } from "../../shared/match/match.ts";
import { ChunkWriter } from "../../shared/replay/chunk-writer.ts";
import { type Kill, REPLAY_LIMITS, type ReplayHeader, type ShipNames } from "../../shared/replay/format.ts";
import { assembleReplay, jsonBytes } from "../../shared/replay/sections.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { World } from "../../shared/sim/world/world.ts";
import { entityTracks } from "./entity-tables.ts";
import type { Tracks } from "./entity-tracks.ts";
import { writeEvent } from "./event-tables.ts";
import { RayTracks } from "./ray-tracks.ts";
import { ShotTracks } from "./shot-tracks.ts";

/** A chunk ends at this length, or sooner in a crowded match. A seek decodes one chunk. */
const CHUNK = { ticks: ticks(10), cells: 400_000 };
/** How often the chunk's size and the ships' names are looked at. */
const CHECK_TICKS = 12;
/** The rest of a file's limit is left for its names and header. */
const MAX_CHUNK_BYTES = REPLAY_LIMITS.fileBytes - 4 * 1024 * 1024;
const MAX_CHUNKS = REPLAY_LIMITS.sections - 16;

const compress = promisify(gzip);

interface StoredChunk {
  firstTick: number;
  bytes: Uint8Array;
}

/** Records a match. Chunks are compressed in Node's thread pool, and past the size limit the oldest are dropped. */
export class ReplayRecorder {
  readonly #world: World;
  readonly #maxBytes: number;
  readonly #chunk = new ChunkWriter();
  readonly #tracks: readonly Tracks[];
  readonly #names: ShipNames = {};
  readonly #kills: Kill[] = [];
  readonly #stored: StoredChunk[] = [];
  #storedBytes = 0;
  /** Settles when every chunk that has ended is stored. */
  #storing: Promise<void> = Promise.resolve();
  #chunkStart: number;
  #tick: number;

  constructor({ world }: Pick<Match, "world">, maxBytes = MAX_CHUNK_BYTES) {
    const chunk = this.#chunk;
    this.#world = world;
    this.#maxBytes = maxBytes;
    this.#tracks = [
      ...entityTracks(chunk, world),
      new ShotTracks(chunk.table("shots"), world),
      new RayTracks(chunk.table("rays"), world),
    ];
    this.#chunkStart = world.tick;
    this.#tick = world.tick;
    this.record([]);
  }

  /** Call after each tick, with that tick's events. */
  record(events: readonly GameEvent[]): void {
    const { tick, ships } = this.#world;
    this.#tick = tick;
    for (const tracks of this.#tracks) tracks.update(tick);
    for (const event of events) {
      writeEvent(this.#chunk, tick, event);
      if (event.type === "died" && event.actorType === "ship") this.#addKill(event.target, event.killer?.ship ?? 0);
    }
    const newest = ships.at(-1);
    if (newest && this.#names[newest.id] === undefined) this.#noteNames();
    if (tick % CHECK_TICKS !== 0) return;
    this.#noteNames();
    if (tick - this.#chunkStart >= CHUNK.ticks || this.#chunk.cells >= CHUNK.cells) this.#endChunk();
  }

  /** The file of everything recorded so far. Recording may go on, and it may be called again. */
  async finish(): Promise<Uint8Array> {
    if (this.#tick > this.#chunkStart || this.#tick === 0) this.#endChunk();
    const { map, mode } = this.#world;
    const [lastTick, names, kills] = [this.#tick, { ...this.#names }, [...this.#kills]];
    const stored = await this.#storing.then(() => [...this.#stored]);
    const chunkTicks = [...stored.map(({ firstTick }) => firstTick), lastTick];
    const header: ReplayHeader = {
      tickRate: TICK_RATE,
      mode: mode.status.mode,
      map,
      chunkTicks,
      kills: kills.filter(({ tick }) => tick > (chunkTicks[0] as number)),
    };
    const chunks = stored.map(({ bytes }) => bytes);
    return assembleReplay(names, await compress(jsonBytes(header)), chunks);
  }

  #noteNames(): void {
    for (const { id, name } of this.#world.ships) this.#names[id] = name;
  }

  #addKill(ship: number, by: number): void {
    if (this.#kills.push({ tick: this.#tick, ship, by }) > REPLAY_LIMITS.kills) this.#kills.shift();
  }

  #endChunk(): void {
    const firstTick = this.#chunkStart;
    for (const tracks of this.#tracks) tracks.writeAll(this.#tick);
    const bytes = this.#chunk.take();
    for (const tracks of this.#tracks) tracks.writeAll(this.#tick);
    this.#chunkStart = this.#tick;
    // The copy frees zlib's output buffer, which is larger than a small chunk.
    this.#storing = this.#storing.then(async () => this.#store(firstTick, new Uint8Array(await compress(bytes))));
    // A failure is reported by `finish`. Until then it must not count as an unhandled rejection.
    this.#storing.catch(() => {});
  }

  #store(firstTick: number, bytes: Uint8Array): void {
    const stored = this.#stored;
    stored.push({ firstTick, bytes });
    this.#storedBytes += bytes.length;
    while (stored.length > 1 && (this.#storedBytes > this.#maxBytes || stored.length > MAX_CHUNKS)) {
      this.#storedBytes -= (stored.shift() as StoredChunk).bytes.length;
    }
  }
}
