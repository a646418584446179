import { randomInt } from "node:crypto";
import type { IRoomCache } from "colyseus";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import { type CreateOptions, type JoinOptions, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { CODE_ALPHABET, CODE_LENGTH, parseCode } from "../../shared/protocol/lobby/room-codes.ts";
import { matchMaker } from "../colyseus.ts";
import type { Limits } from "../limits/limits.ts";
import { AddressRate } from "../limits/per-address.ts";
import { changeSettings, mapsFor } from "../rooms/change-settings.ts";
import type { RoomOptions, RoomServices } from "../rooms/game-room.ts";
import { JoinError } from "../rooms/join-error.ts";
import type { PostedRoom } from "../rooms/room-metadata.ts";
import type { Directory } from "./directory.ts";

export type Seat = ReturnType<typeof matchMaker.buildSeatReservation>;

const MAX_LISTED = 100;

/** Finds or opens a room for whoever asks, and reserves them a seat in it. Throws `Refused` when it cannot. */
export class Matchmaker {
  /** The process is stopping. Those who hold a seat may still come back to it. */
  closing = false;
  readonly #directory: Directory;
  readonly #services: RoomServices;
  readonly #limits: Limits;
  readonly #guesses: AddressRate;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(directory: Directory, services: RoomServices, limits: Limits) {
    this.#directory = directory;
    this.#services = services;
    this.#limits = limits;
    this.#guesses = new AddressRate(limits.guesses);
  }

  /** Rooms with a free seat come first, and the fullest of those. */
  async list(): Promise<RoomListing[]> {
    const rank = ({ players, maxPlayers }: RoomListing): number => (players < maxPlayers ? players : 0);
    return (await this.#directory.all())
      .filter(({ metadata }) => !metadata.closing)
      .map(({ metadata }) => metadata.listing)
      .filter(({ access, players, hostName }) => access !== "private" && (players > 0 || hostName !== ""))
      .sort((a, b) => rank(b) - rank(a) || a.code.localeCompare(b.code))
      .slice(0, MAX_LISTED);
  }

  /** A seat in the fullest quick room that has one, or in a new one. */
  play(options: JoinOptions): Promise<Seat> {
    return this.#inTurn(async () => {
      const silent = new Set<string>();
      for (const room of await this.#quickRooms()) {
        if (silent.has(room.processId)) continue;
        const seat = await matchMaker.reserveSeatFor(room, options).catch(() => null);
        if (seat) return seat;
        silent.add(room.processId);
      }
      const maps = mapsFor(DEFAULT_MODE.id, this.#services.maps);
      // Whoever presses Play may never have played before.
      const settings = this.#settings({ map: maps[randomInt(maps.length || 1)]?.id, difficulty: "easy" });
      return this.#reserve(await this.#open({ access: "quick", settings, start: true, creator: "" }), options);
    });
  }

  create(
    { access = "public", settings = {}, start = false, ...options }: CreateOptions,
    address: string,
  ): Promise<Seat> {
    return this.#inTurn(async () => {
      const own = [...this.#services.rooms.values()].filter(({ options }) => options.creator === address);
      if (own.length >= this.#limits.lobbies) throw new JoinError("too-fast");
      const room = await this.#open({ access, settings: this.#settings(settings), start, creator: address });
      return this.#reserve(room, options);
    });
  }

  async join(typed: string, options: JoinOptions, address: string): Promise<Seat> {
    const code = parseCode(typed);
    if (!code) throw new JoinError("bad-code");
    // Taken first and given back if right, so that guesses made all at once count too.
    if (!this.#guesses.take(address)) throw new JoinError("too-fast");
    const room = await this.#directory.find(code);
    const ended = !room && (await this.#directory.hasClosed(code));
    if (!room && !ended && this.#directory.complete) throw new JoinError("unknown");
    this.#guesses.giveBack(address);
    if (!room) throw new JoinError(ended ? "ended" : "unreachable");
    if (room.metadata.closing) throw new JoinError("shutting-down");
    return this.#reserve(room, options);
  }

  /** A wrong code and a wrong token get the same answer, so this is no way to guess codes. */
  async rejoin(code: string, token: string): Promise<Seat> {
    const room = await this.#directory.find(code);
    if (!room) throw new JoinError(this.#directory.complete ? "lost" : "unreachable");
    const member = await matchMaker.remoteRoomCall(code, "checkReconnectionToken", [token]).catch(() => {
      throw new JoinError("unreachable");
    });
    if (!member) throw new JoinError("lost");
    return matchMaker.buildSeatReservation(room, member);
  }

  /** One at a time, so that people who press Play together meet, and a burst cannot slip past the limits. */
  #inTurn(task: () => Promise<Seat>): Promise<Seat> {
    const turn = this.#queue.then(task);
    this.#queue = turn.catch(() => {});
    return turn;
  }

  async #quickRooms(): Promise<PostedRoom[]> {
    // `clients` counts those on their way in as well.
    return (await this.#directory.all())
      .filter(
        ({ clients, metadata: { listing, closing } }) =>
          listing.access === "quick" && !closing && clients < listing.maxPlayers,
      )
      .sort((a, b) => b.metadata.listing.players - a.metadata.listing.players);
  }

  #settings(wanted: Partial<MatchSettings>): MatchSettings {
    const settings = changeSettings(null, wanted, this.#services.maps);
    if (!settings) throw new JoinError("no-map");
    return settings;
  }

  async #open(options: Omit<RoomOptions, "code">): Promise<IRoomCache> {
    let code: string;
    do code = Array.from({ length: CODE_LENGTH }, () => CODE_ALPHABET[randomInt(CODE_ALPHABET.length)]).join("");
    while (await this.#directory.find(code));
    if (this.closing) throw new JoinError("shutting-down");
    if (this.#services.rooms.size >= this.#limits.rooms || this.#services.isBusy()) throw new JoinError("busy");
    // Always in this process: one that refuses answers 503, and the proxy in front tries the next.
    return matchMaker.handleCreateRoom(ROOM_TYPE, { options: { ...options, code } });
  }

  #reserve(room: IRoomCache, options: JoinOptions): Promise<Seat> {
    return matchMaker.reserveSeatFor(room, options).catch(() => {
      throw new JoinError("unreachable");
    });
  }
}
