import { cleanName } from "../../shared/core/player-names.ts";
import { clamp } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Chunk } from "../../shared/replay/read-chunk.ts";
import { ReplayFile } from "../../shared/replay/replay-file.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { ModeStatus } from "../../shared/sim/world/world.ts";
import { FadingShots } from "../match/fading-shots.ts";
import type { MatchSource, View } from "../match/view.ts";
import { Store } from "../store/store.ts";
import { ChunkCache } from "./chunk-cache.ts";
import { entitiesAt } from "./read-entities.ts";
import { eventsBetween } from "./read-events.ts";
import { readMap } from "./read-map.ts";
import { statusReader } from "./read-status.ts";

export const SPEEDS = [0.25, 0.5, 1, 2, 4];

/** After a longer gap between frames, such as a hidden tab, playback carries on from where it was. */
const MAX_FRAME_MS = 250;
/** A name is cut to this before it is cleaned, which takes time in proportion to its length. */
const MAX_RECORDED_NAME = 500;

/** Plays a replay as a match that can only be watched. Times are seconds since the match began. */
export class ReplayPlayer implements MatchSource {
  readonly file: ReplayFile;
  readonly map: ArenaMap;
  readonly paused = new Store(false);
  readonly speed = new Store(1);
  /** Set while playback is at a chunk that cannot be read. */
  readonly failure = new Store<Error | null>(null);
  /** Whether the latest frame was the first after a seek. */
  cut = false;
  readonly #chunks: ChunkCache;
  readonly #readStatus: (recorded: unknown) => ModeStatus;
  readonly #names = new Map<number, string>();
  #fading = new FadingShots();
  #index = 0;
  #tick = 0;
  #sought = false;
  #lastFrameMs: number | null = null;
  #view: View | null = null;

  private constructor(file: ReplayFile) {
    this.file = file;
    this.map = readMap(file.header.map);
    this.#readStatus = statusReader(file.header.mode, this.map);
    this.#chunks = new ChunkCache(file);
  }

  /** Rejects with a `ReplayError` for a file that cannot be played. */
  static async open(blob: Blob, seconds = 0): Promise<ReplayPlayer> {
    const player = new ReplayPlayer(await ReplayFile.open(blob));
    await player.seek(seconds);
    return player;
  }

  get seconds(): number {
    return this.secondsAt(this.#tick);
  }

  get ended(): boolean {
    return this.#tick >= this.file.lastTick;
  }

  /** Resolves when playback can pass the end of the current chunk without waiting. */
  get buffered(): Promise<unknown> {
    return this.#chunks.settled;
  }

  secondsAt(tick: number): number {
    return tick / this.file.header.tickRate;
  }

  readonly nameOf = (ship: number): string => {
    const name = this.#names.get(ship) ?? cleanName(this.file.names[ship]?.slice(0, MAX_RECORDED_NAME) ?? "");
    if (ship in this.file.names) this.#names.set(ship, name);
    return name;
  };

  /** Goes to the nearest whole tick. Resolves when the next frame will show it. */
  seek(seconds: number): Promise<void> {
    const { file } = this;
    this.#tick = clamp(Math.round(seconds * file.header.tickRate) || 0, file.firstTick, file.lastTick);
    this.#index = file.chunkAt(this.#tick);
    this.#sought = true;
    this.#fading = new FadingShots();
    return this.#chunks.moveTo(this.#index);
  }

  /** At the end, it starts again. */
  togglePause(): void {
    const restart = this.ended;
    if (restart) void this.seek(0);
    this.paused.set(!restart && !this.paused.value);
  }

  async command(): Promise<Refusal> {
    return "watch-only";
  }

  frame(nowMs: number): View | null {
    const frameMs = clamp(nowMs - (this.#lastFrameMs ?? nowMs), 0, MAX_FRAME_MS);
    this.#lastFrameMs = nowMs;
    this.cut = false;
    const loaded = this.#chunks.get(this.#index);
    this.failure.set(loaded instanceof Error ? loaded : null);
    if (!loaded || loaded instanceof Error) {
      return this.#view && { ...this.#view, elapsed: 0, paused: true, events: [] };
    }

    this.cut = this.#sought;
    this.#sought = false;
    // Time still passes at the end, so that the last explosion burns out.
    const elapsed = this.paused.value || this.cut ? 0 : (frameMs / 1000) * this.speed.value;
    const { chunk, endTick, events } = this.#advance(loaded, elapsed * this.file.header.tickRate);
    const tick = this.#tick;
    const entities = entitiesAt(chunk, tick, endTick, this.nameOf);
    this.#fadeMisses(events);
    this.#view = {
      ...entities,
      map: this.map,
      tick,
      shipTick: tick,
      elapsed,
      paused: this.paused.value || this.ended,
      status: this.#readStatus(chunk.get("status")?.at(tick, endTick, 1)[0]?.json("status")),
      me: null,
      boostCharge: 1,
      shots: [...entities.shots, ...this.#fading.advance(elapsed)],
      events,
    };
    return this.#view;
  }

  /** Stops at the end of a chunk if the next is not loaded yet. */
  #advance(chunk: Chunk, ticks: number): { chunk: Chunk; endTick: number; events: GameEvent[] } {
    const endTick = this.file.header.chunkTicks[this.#index + 1] as number;
    const from = this.#tick;
    this.#tick = Math.min(from + ticks, endTick);
    const events = eventsBetween(chunk, from, this.#tick, this.nameOf);
    const next = this.#tick === endTick && this.#chunks.get(this.#index + 1);
    if (next) void this.#chunks.moveTo(++this.#index);
    if (!next || next instanceof Error) return { chunk, endTick, events };
    const rest = this.#advance(next, from + ticks - endTick);
    return { ...rest, events: [...events, ...rest.events] };
  }

  #fadeMisses(events: readonly GameEvent[]): void {
    const misses = new Map(
      events.flatMap((event) => (event.type === "landed" && event.missed ? [[event.shot, event]] : [])),
    );
    for (const shot of this.#view?.shots ?? []) {
      const miss = misses.get(shot.id);
      if (miss && shot.scale === 1) this.#fading.add({ ...shot, x: miss.x, y: miss.y });
    }
  }
}
