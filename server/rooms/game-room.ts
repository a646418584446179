import { randomInt } from "node:crypto";
import type { Client, RoomException } from "colyseus";
import type { ZodType } from "zod";
import { DT, TICK_RATE } from "../../shared/core/time.ts";
import type { Command, Match } from "../../shared/match/match.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import type { createMatch } from "../../shared/modes/create-match.ts";
import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import { type Access, canPause } from "../../shared/protocol/lobby/lobby.ts";
import { CHANNELS, type JoinOptions, type RequestType } from "../../shared/protocol/lobby/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { Room } from "../colyseus.ts";
import type { LoadGauge } from "../limits/load-gauge.ts";
import type { Log } from "../log.ts";
import type { Metrics } from "../metrics.ts";
import { ChatLog } from "./chat-log.ts";
import { ClientConnection } from "./client-connection.ts";
import { JoinError } from "./join-error.ts";
import { answerRequest, type LobbyParts } from "./lobby-requests.ts";
import { LobbyState, type MemberState } from "./lobby-state.ts";
import { Members } from "./members.ts";
import { PhaseMachine, type PhaseOptions } from "./phase-machine.ts";
import { Reconnections } from "./reconnections.ts";
import { listingOf, type RoomMetadata } from "./room-metadata.ts";
import { RunningMatch } from "./running-match.ts";
import { COMMAND, LOBBY_REQUEST } from "./schemas.ts";

/** What a process gives all its rooms. */
export interface RoomServices extends PhaseOptions {
  rooms: Map<string, GameRoom>;
  createMatch: typeof createMatch;
  gauge: LoadGauge;
  log: Log;
  metrics: Metrics;
}

/** What the front desk orders. No client's options reach a room unparsed. */
export interface RoomOptions {
  code: string;
  access: Access;
  settings: MatchSettings;
  /** Begin the match as soon as someone is in. */
  start: boolean;
  /** The address that it counts against. */
  creator: string;
}

/** Ties a lobby and its current match to Colyseus. Whatever changes the lobby ends by calling `#sync`. */
export class GameRoom extends Room<{ state: LobbyState; metadata: RoomMetadata }> {
  override state = new LobbyState();
  options!: RoomOptions;
  #services!: RoomServices;
  #lobby!: LobbyParts;
  #running: RunningMatch | null = null;
  #closing = false;
  #closed = false;
  readonly #lines = new Map<string, ClientConnection>();
  readonly #heldSeats = new Reconnections(this);
  readonly #visitors = new WeakMap<MemberState, string>();
  readonly #kicked = new Set<string>();

  get match(): Match | undefined {
    return this.#running?.match;
  }

  override onCreate({ options, services }: { options: RoomOptions; services: RoomServices }): void {
    const { state } = this;
    this.options = options;
    this.#services = services;
    this.roomId = options.code;
    // Seats are counted on arrival, so a reservation that is never taken up keeps nobody out.
    this.seatReservationTimeout = services.timers.seat;
    state.assign({ code: options.code, access: options.access });
    state.settings.assign(options.settings);
    this.#lobby = {
      state,
      maps: services.maps,
      members: new Members(state),
      phases: new PhaseMachine(state, services),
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
    services.rooms.set(options.code, this);
    services.log.info({ room: options.code, access: options.access }, "room opened");
  }

  override onJoin(client: Client, { name = "", spectate = false, listed, visitor }: JoinOptions): void {
    const { members, phases, chat } = this.#lobby;
    if (this.#closing || this.#closed) throw new JoinError(this.#closing ? "shutting-down" : "ended");
    if (visitor && this.#kicked.has(visitor)) throw new JoinError("kicked");
    if (listed && this.state.access === "private") throw new JoinError("private");
    const obstacle = members.obstacle(spectate);
    if (obstacle) throw new JoinError(obstacle);

    const member = members.add(client.sessionId, name, spectate, this.#running?.shipNames ?? []);
    if (visitor) this.#visitors.set(member, visitor);
    if (this.state.members.length > 1) chat.announce(member, spectate ? "is watching" : "joined");
    if (this.options.start && phases.round === 0) phases.begin();
    this.#welcome(client);
  }

  /** The ship stays in the world, with nobody at the controls. */
  override onDrop(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    this.#hangUp(client.sessionId);
    if (!member) return;
    member.connected = false;
    this.#heldSeats.hold(member, client, this.#services.timers.reconnect);
    this.#sync();
  }

  override onReconnect(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    if (!member) throw new JoinError("lost");
    member.connected = true;
    this.#heldSeats.handBack(member, client);
    this.#welcome(client);
  }

  override onLeave(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    if (member) this.#remove(member, "left");
  }

  /** Colyseus cuts off a live client whose token is presented. Telling it why keeps two tabs from taking turns. */
  override checkReconnectionToken(token: string): string {
    for (const line of this.#lines.values())
      if (line.client.reconnectionToken === token) line.send("dismissed", "replaced");
    return super.checkReconnectionToken(token);
  }

  override onUncaughtException({ cause }: RoomException, during: string): void {
    if (cause instanceof JoinError || this.#closed) return;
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
    const { phases, members } = this.#lobby;
    const running = this.#running;
    if (running) {
      const began = performance.now();
      running.host.tick();
      this.#services.metrics.tickSeconds.observe((performance.now() - began) / 1000);
    }
    if (phases.pass(DT, running?.match.world)) this.#sync();
    if (members.watchHost(DT, this.#services.timers.absentHost)) this.#sync();
  }

  /** Brings the match, the clients and the room list into line with the lobby. */
  #sync(): void {
    if (this.#closing) this.#closeIfDone();
    if (this.#closed) return;
    const { state } = this;
    const { phases, members } = this.#lobby;
    if (state.phase === "gathering") this.#running = null;
    else if (state.phase === "playing" && this.#running?.round !== phases.round) this.#beginMatch();
    const running = this.#running;
    running?.seat(members.players);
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
      this.#lobby.phases.round,
    );
  }

  #closeIfDone(): void {
    const { phase } = this.state;
    const sameMatch = this.#lines.size > 0 && this.#running?.round === this.#lobby.phases.round;
    if (!sameMatch || phase === "gathering" || phase === "countdown") this.close("shutting-down");
    else if (phase === "results")
      this.clock.setTimeout(() => this.close("shutting-down"), this.#services.timers.farewell * 1000);
  }

  #post(): void {
    const metadata = { listing: listingOf(this.state, this.#services.maps), closing: this.#closing };
    if (JSON.stringify(metadata) !== JSON.stringify(this.metadata)) void this.setMetadata(metadata);
  }

  #onRequest<T>(type: RequestType, shape: ZodType<T>, answer: (member: MemberState, request: T) => Refusal): void {
    this.onMessage(type, (client: Client, message: unknown): Refusal => {
      const member = this.#lobby.members.find(client.sessionId);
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
    const line = new ClientConnection(client);
    this.#lines.set(client.sessionId, line);
    this.#sync();
    line.send("welcome", { chat: this.#lobby.chat.lines, closing: this.#closing });
  }

  #hangUp(id: string): void {
    this.#lines.get(id)?.disconnect();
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
    this.#lobby.members.remove(member);
    this.#lobby.chat.announce(member, news);
    this.#lobby.phases.checkReady();
    this.#sync();
  }
}
