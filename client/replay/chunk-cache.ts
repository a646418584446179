import type { Chunk } from "../../shared/replay/read-chunk.ts";
import type { ReplayFile } from "../../shared/replay/replay-file.ts";

/** Holds the chunk being watched and the next one, so memory does not grow with a replay's length. */
export class ChunkCache {
  readonly #file: ReplayFile;
  /** A chunk that could not be read is kept as its error, which matters only if playback reaches it. */
  readonly #chunks = new Map<number, Chunk | Error>();
  #current = 0;
  #loading: Promise<unknown> = Promise.resolve();

  constructor(file: ReplayFile) {
    this.#file = file;
  }

  /** Resolves when the current chunk and the next are loaded. */
  get settled(): Promise<unknown> {
    return this.#loading;
  }

  get(index: number): Chunk | Error | undefined {
    return this.#chunks.get(index);
  }

  /** Resolves when that chunk is loaded, or is no longer wanted. Loads never overlap, however fast the calls come. */
  moveTo(index: number): Promise<void> {
    this.#current = index;
    for (const held of this.#chunks.keys()) if (!this.#wants(held)) this.#chunks.delete(held);
    const loaded = this.#loading.then(() => this.#load(index));
    this.#loading = loaded.then(() => this.#load(index + 1));
    return loaded;
  }

  #wants(index: number): boolean {
    return (index === this.#current || index === this.#current + 1) && index < this.#file.chunkCount;
  }

  async #load(index: number): Promise<void> {
    if (!this.#wants(index) || this.#chunks.has(index)) return;
    const chunk = await this.#file.readChunk(index).catch((error: Error) => error);
    if (this.#wants(index)) this.#chunks.set(index, chunk);
  }
}
