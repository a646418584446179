import { randomInt } from "node:crypto";
import type { Client, RoomException } from "colyseus";
import type { ZodType } from "zod";
import type { FailureReason } from "../../shared/lobby/failures.ts";
import { type Access, canPause } from "../../shared/lobby/lobby.ts";
import { CHANNELS, type JoinOptions, type RequestType } from "../../shared/lobby/messages.ts";
import type { createMatch, Match } from "../../shared/modes/match.ts";
import type { MatchSettings } from "../../shared/modes/settings.ts";
import type { Command, Refusal } from "../../shared/protocol/commands.ts";
import { DT, TICK_RATE } from "../../shared/world/time.ts";
import { Room } from "../colyseus.ts";
import type { LoadGauge } from "../limits/load-gauge.ts";
import type { Log } from "../log.ts";
import { listingOf, type Posting } from "../matchmaking/postings.ts";
import type { Metrics } from "../metrics.ts";
import { ChatLog } from "./chat-log.ts";
import { HeldSeats } from "./held-seats.ts";
import { Line } from "./line.ts";
import { answerRequest, type LobbyParts } from "./lobby-requests.ts";
import { LobbyState, type MemberState } from "./lobby-state.ts";
import { Refused } from "./refused.ts";
import { COMMAND, LOBBY_REQUEST } from "./request-shapes.ts";
import { Roster } from "./roster.ts";
import { type RoundRules, Rounds } from "./rounds.ts";
import { RunningMatch } from "./running-match.ts";

/** What a process gives all its rooms. */
export interface RoomServices extends RoundRules {
  rooms: Map<string, GameRoom>;
  createMatch: typeof createMatch;
  gauge: LoadGauge;
  log: Log;
  metrics: Metrics;
}

/** What the front desk orders. No client's options reach a room unparsed. */
export interface RoomOrder {
  code: string;
  access: Access;
  settings: MatchSettings;
  /** Begin the match as soon as someone is in. */
  start: boolean;
  /** The address that it counts against. */
  creator: string;
}

/** Ties a lobby and its current match to Colyseus. Whatever changes the lobby ends by calling `#sync`. */
export class GameRoom extends Room<{ state: LobbyState; metadata: Posting }> {
  override state = new LobbyState();
  order!: RoomOrder;
  #services!: RoomServices;
  #lobby!: LobbyParts;
  #running: RunningMatch | null = null;
  #closing = false;
  #closed = false;
  readonly #lines = new Map<string, Line>();
  readonly #heldSeats = new HeldSeats(this);
  readonly #visitors = new WeakMap<MemberState, string>();
  readonly #kicked = new Set<string>();

  get match(): Match | undefined {
    return this.#running?.match;
  }

  override onCreate({ order, services }: { order: RoomOrder; services: RoomServices }): void {
    const { state } = this;
    this.order = order;
    this.#services = services;
    this.roomId = order.code;
    // Seats are counted on arrival, so a reservation that is never taken up keeps nobody out.
    this.seatReservationTimeout = services.timers.seat;
    state.assign({ code: order.code, access: order.access });
    state.settings.assign(order.settings);
    this.#lobby = {
      state,
      maps: services.maps,
      roster: new Roster(state),
      rounds: new Rounds(state, services),
      chat: new ChatLog((line) => this.broadcast("chat", line)),
      kick: (member) => this.#kick(member),
    };

    this.#onRequest("lobby", LOBBY_REQUEST, (member, request) => {
      const refusal = answerRequest(this.#lobby, member, request);
      this.#sync();
      return refusal;
    });
    this.#onRequest("command", COMMAND, (member, command) => this.#command(member, command));
    for (let channel = 0; channel < CHANNELS; channel++) {
      this.onMessageBytes<Uint8Array>(channel, (client, bytes) =>
        this.#lines.get(client.sessionId)?.receive(channel, bytes),
      );
    }
    // Without this, Colyseus closes the socket of a client that sends an unknown message.
    this.onMessage("*", () => {});
    this.setFixedTimestep(() => this.#step(), TICK_RATE);
    this.patchRate = null;
    this.#post();
    services.rooms.set(order.code, this);
    services.log.info({ room: order.code, access: order.access }, "room opened");
  }

  override onJoin(client: Client, { name = "", spectate = false, listed, visitor }: JoinOptions): void {
    const { roster, rounds, chat } = this.#lobby;
    if (this.#closing || this.#closed) throw new Refused(this.#closing ? "shutting-down" : "ended");
    if (visitor && this.#kicked.has(visitor)) throw new Refused("kicked");
    if (listed && this.state.access === "private") throw new Refused("private");
    const obstacle = roster.obstacle(spectate);
    if (obstacle) throw new Refused(obstacle);

    const member = roster.add(client.sessionId, name, spectate, this.#running?.shipNames ?? []);
    if (visitor) this.#visitors.set(member, visitor);
    if (this.state.members.length > 1) chat.announce(member, spectate ? "is watching" : "joined");
    if (this.order.start && rounds.round === 0) rounds.begin();
    this.#welcome(client);
  }

  /** The ship stays in the world, with nobody at the controls. */
  override onDrop(client: Client): void {
    const member = this.#lobby.roster.find(client.sessionId);
    this.#hangUp(client.sessionId);
    if (!member) return;
    member.connected = false;
    this.#heldSeats.hold(member, client, this.#services.timers.reconnect);
    this.#sync();
  }

  override onReconnect(client: Client): void {
    const member = this.#lobby.roster.find(client.sessionId);
    if (!member) throw new Refused("lost");
    member.connected = true;
    this.#heldSeats.handBack(member, client);
    this.#welcome(client);
  }

  override onLeave(client: Client): void {
    const member = this.#lobby.roster.find(client.sessionId);
    if (member) this.#remove(member, "left");
  }

  /** Colyseus cuts off a live client whose token is presented. Telling it why keeps two tabs from taking turns. */
  override checkReconnectionToken(token: string): string {
    for (const line of this.#lines.values())
      if (line.client.reconnectionToken === token) line.send("dismissed", "replaced");
    return super.checkReconnectionToken(token);
  }

  override onUncaughtException({ cause }: RoomException, during: string): void {
    if (cause instanceof Refused || this.#closed) return;
    this.#services.log.error({ err: cause, room: this.roomId, during }, "a room hit an error and was closed");
    this.#services.metrics.roomErrors.inc();
    this.close("crashed");
  }

  override onDispose(): void {
    this.#closed = true;
    this.#services.rooms.delete(this.roomId);
    this.#services.log.info({ room: this.roomId }, "room closed");
  }

  /** Lets a match that is being played finish, and then closes. */
  closeAfterMatch(): void {
    this.#closing = true;
    this.broadcast("closing", null);
    this.#sync();
  }

  close(reason: FailureReason): void {
    if (this.#closed) return;
    this.#closed = true;
    this.#running = null;
    this.broadcast("dismissed", reason);
    // Not from inside the hook that may have brought us here.
    setImmediate(() => this.disconnect());
  }

  #step(): void {
    if (this.#closed) return;
    const { rounds, roster } = this.#lobby;
    const running = this.#running;
    if (running) {
      const began = performance.now();
      running.host.tick();
      this.#services.metrics.tickSeconds.observe((performance.now() - began) / 1000);
    }
    if (rounds.pass(DT, running?.match.world)) this.#sync();
    if (roster.watchHost(DT, this.#services.timers.absentHost)) this.#sync();
  }

  /** Brings the match, the clients and the room list into line with the lobby. */
  #sync(): void {
    if (this.#closing) this.#closeIfDone();
    if (this.#closed) return;
    const { state } = this;
    const { rounds, roster } = this.#lobby;
    if (state.phase === "gathering") this.#running = null;
    else if (state.phase === "playing" && this.#running?.round !== rounds.round) this.#beginMatch();
    const running = this.#running;
    running?.seat(roster.players);
    for (const member of state.members) member.ship = running?.shipOf(member) ?? 0;
    state.paused &&= canPause(state);
    // Someone who could have paused loses nothing by being cut off.
    if (running) running.host.paused = state.paused || (canPause(state) && this.#lines.size === 0);
    this.broadcastPatch();
    for (const member of state.members) this.#lines.get(member.id)?.follow(running, member.ship);
    this.#post();
  }

  #beginMatch(): void {
    const { maps, createMatch, gauge } = this.#services;
    const settings = this.state.settings.toJSON();
    const map = maps.find(({ id }) => id === settings.map);
    if (!map) throw new Error(`There is no map ${settings.map}.`);
    if (!this.#running) gauge.matchBegan();
    this.#running = new RunningMatch(
      createMatch({ map, settings, seed: randomInt(2 ** 31) }),
      this.#lobby.rounds.round,
    );
  }

  #closeIfDone(): void {
    const { phase } = this.state;
    const sameMatch = this.#lines.size > 0 && this.#running?.round === this.#lobby.rounds.round;
    if (!sameMatch || phase === "gathering" || phase === "countdown") this.close("shutting-down");
    else if (phase === "results")
      this.clock.setTimeout(() => this.close("shutting-down"), this.#services.timers.farewell * 1000);
  }

  #post(): void {
    const posting = { listing: listingOf(this.state, this.#services.maps), closing: this.#closing };
    if (JSON.stringify(posting) !== JSON.stringify(this.metadata)) void this.setMetadata(posting);
  }

  #onRequest<T>(type: RequestType, shape: ZodType<T>, answer: (member: MemberState, request: T) => Refusal): void {
    this.onMessage(type, (client: Client, message: unknown): Refusal => {
      const member = this.#lobby.roster.find(client.sessionId);
      if (!member || this.#closed) return "You are no longer in this room.";
      if (!this.#lines.get(member.id)?.requests.take()) return "That was too much at once: wait a moment.";
      const request = shape.safeParse(message);
      return request.success ? answer(member, request.data) : "The server did not understand that.";
    });
  }

  #command(member: MemberState, command: Command): Refusal {
    if (!this.#running || member.ship === 0) return "You have no ship in this match.";
    if (this.state.phase === "countdown") return "The next match is about to begin.";
    return this.#running.match.command(member.ship, command);
  }

  #welcome(client: Client): void {
    const line = new Line(client);
    this.#lines.set(client.sessionId, line);
    this.#sync();
    line.send("welcome", { chat: this.#lobby.chat.lines, closing: this.#closing });
  }

  #hangUp(id: string): void {
    this.#lines.get(id)?.hangUp();
    this.#lines.delete(id);
  }

  #kick(member: MemberState): void {
    const visitor = this.#visitors.get(member);
    if (visitor) this.#kicked.add(visitor);
    this.#lines.get(member.id)?.send("dismissed", "kicked");
    this.#heldSeats.giveUp(member);
    this.#remove(member, "was removed by the host");
    this.kickClient(member.id);
  }

  #remove(member: MemberState, news: string): void {
    this.#hangUp(member.id);
    this.#lobby.roster.remove(member);
    this.#lobby.chat.announce(member, news);
    this.#lobby.rounds.checkReady();
    this.#sync();
  }
}
