import { randomInt } from "node:crypto";
import type { IRoomCache } from "colyseus";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import { type CreateOptions, type JoinOptions, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { CODE_ALPHABET, CODE_LENGTH, parseCode } from "../../shared/protocol/lobby/room-codes.ts";
import { matchMaker } from "../core/colyseus.ts";
import { TimeoutError, withTimeout } from "../core/timeout.ts";
import type { Limits } from "../limits/limits.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { changeSettings, quickPlayMaps } from "../rooms/change-settings.ts";
import type { RoomOptions, RoomServices } from "../rooms/game-room.ts";
import { JoinError } from "../rooms/join-error.ts";
import { type PersonKeys, personKeys } from "../rooms/person-keys.ts";
import type { RoomRecord } from "../rooms/room-metadata.ts";
import type { RoomDirectory } from "./room-directory.ts";

export type SeatReservation = ReturnType<typeof matchMaker.buildSeatReservation>;

const MAX_LISTED_ROOMS = 100;
// A proxy gives a process 1.3 s before it asks the next one (deploy/nginx.conf), so waits for other processes are less.
/** How long Play waits for another process. A request that has already waited this long asks no other process. */
const QUICK_PLAY_WAIT_MS = 500;
/** How long a request for one particular room waits for its process. */
const ROOM_WAIT_MS = 1000;
/** How long Play skips a process after it did not answer. If it is dead, its rooms soon leave the directory. */
const SKIP_UNRESPONSIVE_MS = 5000;

/** Finds or creates a room for a client, and reserves a seat in it. Throws `JoinError` when it cannot. */
export class Matchmaker {
  /** The process is stopping. Players who already have a seat may still reconnect. */
  closing = false;
  readonly #directory: RoomDirectory;
  readonly #services: RoomServices;
  readonly #limits: Limits;
  readonly #guessLimiter: RateLimiter;
  readonly #unresponsiveProcesses = new Set<string>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(directory: RoomDirectory, services: RoomServices, limits: Limits) {
    this.#directory = directory;
    this.#services = services;
    this.#limits = limits;
    this.#guessLimiter = RateLimiter.perMinute(limits.guesses);
  }

  /** Rooms with a free seat come first, and the fullest of those. */
  async list(): Promise<RoomListing[]> {
    const rank = ({ players, maxPlayers, locked }: RoomListing): number =>
      players < maxPlayers && !locked ? players : 0;
    return (await this.#directory.all())
      .filter((room) => this.#takesPlayers(room))
      .map(({ metadata }) => metadata.listing)
      .filter(({ access, players, hostName }) => access !== "private" && (players > 0 || hostName !== ""))
      .sort((a, b) => rank(b) - rank(a) || a.code.localeCompare(b.code))
      .slice(0, MAX_LISTED_ROOMS);
  }

  /** A seat in the fullest quick room that has one, or in a new one. */
  quickPlay(options: JoinOptions): Promise<SeatReservation> {
    const deadline = performance.now() + QUICK_PLAY_WAIT_MS;
    return this.#enqueue(async () => {
      for (const room of await this.#quickRooms(personKeys(options))) {
        const isRemote = room.processId !== matchMaker.processId;
        if (isRemote && (performance.now() > deadline || this.#unresponsiveProcesses.has(room.processId))) continue;
        try {
          return await withTimeout(matchMaker.reserveSeatFor(room, options), QUICK_PLAY_WAIT_MS);
        } catch (error) {
          if (error instanceof TimeoutError) this.#skipForAWhile(room.processId);
        }
      }
      const maps = quickPlayMaps(DEFAULT_MODE.id, this.#services.maps);
      // Start on easy: quick play is where new players begin.
      const settings = this.#resolveSettings({ map: maps[randomInt(maps.length || 1)]?.id, difficulty: "easy" });
      return this.#reserve(
        await this.#createRoom({ access: "quick", settings, start: true, creatorAddress: "" }),
        options,
      );
    });
  }

  create(
    { access = "public", settings = {}, start = false, ...options }: CreateOptions,
    address: string,
  ): Promise<SeatReservation> {
    return this.#enqueue(async () => {
      const created = [...this.#services.rooms.values()].filter(({ options }) => options.creatorAddress === address);
      if (created.length >= this.#limits.lobbies) throw new JoinError("too-fast");
      const room = await this.#createRoom({
        access,
        settings: this.#resolveSettings(settings),
        start,
        creatorAddress: address,
      });
      return this.#reserve(room, options);
    });
  }

  async join(input: string, options: JoinOptions, address: string): Promise<SeatReservation> {
    const code = parseCode(input);
    if (!code) throw new JoinError("bad-code");
    // Take a token first and refund it for a valid code, so that concurrent guesses are counted too.
    if (!this.#guessLimiter.take(address)) throw new JoinError("too-fast");
    const room = await this.#directory.find(code);
    const ended = !room && (await this.#directory.hasClosed(code));
    if (!room && !ended && this.#directory.isComplete) throw new JoinError("unknown");
    this.#guessLimiter.refund(address);
    if (!room) throw new JoinError(ended ? "ended" : "unreachable");
    if (!this.#takesPlayers(room)) throw new JoinError("shutting-down");
    return this.#reserve(room, options);
  }

  /** A wrong code and a wrong token get the same answer, so this can't be used to guess codes. */
  async reconnect(code: string, token: string): Promise<SeatReservation> {
    const room = await this.#directory.find(code);
    if (!room) throw new JoinError(this.#directory.isComplete ? "lost" : "unreachable");
    const sessionId = await awaitRoom(matchMaker.remoteRoomCall(code, "checkReconnectionToken", [token]));
    if (!sessionId) throw new JoinError("lost");
    return matchMaker.buildSeatReservation(room, sessionId);
  }

  /**
   * Runs tasks one at a time, so that players who press Play together share a room, and a burst can't exceed the
   * limits.
   */
  #enqueue(task: () => Promise<SeatReservation>): Promise<SeatReservation> {
    const result = this.#queue.then(task);
    this.#queue = result.catch(() => {});
    return result;
  }

  /** During a rolling update, the other build's rooms are about to close too. */
  #takesPlayers({ metadata }: RoomRecord): boolean {
    return !metadata.closing && metadata.version === this.#services.version;
  }

  #skipForAWhile(processId: string): void {
    this.#unresponsiveProcesses.add(processId);
    setTimeout(() => this.#unresponsiveProcesses.delete(processId), SKIP_UNRESPONSIVE_MS).unref();
  }

  async #quickRooms({ person, tab }: PersonKeys): Promise<RoomRecord[]> {
    // `clients` includes seats that are reserved but not yet taken.
    return (await this.#directory.all())
      .filter((room) => this.#takesPlayers(room))
      .filter(({ clients, metadata: { listing } }) => listing.access === "quick" && clients < listing.maxPlayers)
      .filter(({ metadata: { kicked = [] } }) => !kicked.includes(person) && !kicked.includes(tab))
      .sort((a, b) => b.metadata.listing.players - a.metadata.listing.players);
  }

  #resolveSettings(requested: Partial<MatchSettings>): MatchSettings {
    const settings = changeSettings(null, requested, this.#services.maps);
    if (!settings) throw new JoinError("no-map");
    return settings;
  }

  async #createRoom(options: Omit<RoomOptions, "code">): Promise<IRoomCache> {
    let code: string;
    do code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");
    while (await this.#directory.find(code));
    if (this.closing) throw new JoinError("shutting-down");
    if (this.#services.rooms.size >= this.#limits.rooms || this.#services.isBusy()) throw new JoinError("busy");
    // Always create it in this process. If this one refuses, it answers 503 and the proxy tries the next.
    return matchMaker.handleCreateRoom(ROOM_TYPE, { options: { ...options, code } });
  }

  #reserve(room: IRoomCache, options: JoinOptions): Promise<SeatReservation> {
    return awaitRoom(matchMaker.reserveSeatFor(room, options));
  }
}

function awaitRoom<T>(call: Promise<T>): Promise<T> {
  return withTimeout(call, ROOM_WAIT_MS).catch(() => {
    throw new JoinError("unreachable");
  });
}
