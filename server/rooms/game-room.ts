import type { Client, RoomException } from "colyseus";
import type { ZodType } from "zod";
import type { Match } from "../../shared/match/match.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import type { Notice } from "../../shared/protocol/lobby/chat.ts";
import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import { type Access, teamOf } from "../../shared/protocol/lobby/lobby.ts";
import {
  ACTIVITY_MESSAGE,
  CHANNELS,
  type RequestType,
  type RoomMessages,
} from "../../shared/protocol/lobby/messages.ts";
import { UPLOAD_MESSAGE } from "../../shared/protocol/uploads/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { Room } from "../core/colyseus.ts";
import type { SeatOptions } from "../results/profile-id.ts";
import { ClientConnection } from "./client-connection.ts";
import { JoinError } from "./join-error.ts";
import { LobbyController, type LobbyServices } from "./lobby-controller.ts";
import { handleLobbyRequest } from "./lobby-requests.ts";
import { LobbyState, type MemberState } from "./lobby-state.ts";
import { Reconnections } from "./reconnections.ts";
import { type RoomMetadata, toRoomListing } from "./room-metadata.ts";
import { COMMAND, LOBBY_REQUEST } from "./schemas.ts";
import type { TickScheduler } from "./tick-scheduler.ts";

/** The dependencies that all rooms in a process share. */
export interface RoomServices extends LobbyServices {
  rooms: Map<string, GameRoom>;
  scheduler: TickScheduler;
  version: RoomMetadata["version"];
}

/** Set by the matchmaker. A client's options never reach a room without validation. */
export interface RoomOptions {
  code: string;
  access: Access;
  settings: MatchSettings;
  /** Start the match as soon as the first player joins. */
  start: boolean;
  /** The client address whose `lobbies` limit this room counts against. */
  creatorAddress: string;
}

const IDLE_PATCH_MS = 60_000;

/** The Colyseus room: its connections, messages and lifetime. Every change to the lobby must end with `#sync`. */
export class GameRoom extends Room<{ state: LobbyState; metadata: RoomMetadata }> {
  override state = new LobbyState();
  options!: RoomOptions;
  #services!: RoomServices;
  #lobby!: LobbyController;
  #stopTicks: (() => void) | undefined;
  #closing = false;
  #closed = false;
  readonly #connections = new Map<string, ClientConnection>();
  readonly #reconnections = new Reconnections(this);

  get match(): Match | undefined {
    return this.#lobby.matches.current?.match;
  }

  override onCreate({ options, services }: { options: RoomOptions; services: RoomServices }): void {
    const { state } = this;
    this.options = options;
    this.#services = services;
    this.roomId = options.code;
    // Seats are counted on join, so an unused reservation doesn't block anyone.
    this.seatReservationTimeout = services.timers.seatReservation;
    state.assign({ code: options.code, access: options.access });
    state.settings.assign(options.settings);
    this.#lobby = new LobbyController(state, services, {
      send: (member, type, message) => this.#connections.get(member.id)?.send(type, message),
      broadcast: (type, message) => this.broadcast(type as string, message),
      broadcastPatch: () => this.broadcastPatch(),
      dismiss: (member, reason, notice) => this.#dismiss(member, reason, notice),
      sync: () => this.#sync(),
    });
    this.#handleMessages();
    // `#sync` sends each change at once. With no patch rate at all, Colyseus would start a 60 Hz timer of its own.
    this.patchRate = IDLE_PATCH_MS;
    this.#stopTicks = services.scheduler.subscribe((dueMs) => {
      try {
        if (!this.#closed) this.#lobby.tick(dueMs);
      } catch (error) {
        this.#crash(error, "tick");
      }
    });
    this.#updateMetadata();
    services.rooms.set(options.code, this);
    services.log.info({ room: options.code, access: options.access }, "room opened");
  }

  override onJoin(client: Client, options: SeatOptions): void {
    if (this.#closing || this.#closed) throw new JoinError(this.#closing ? "shutting-down" : "ended");
    const member = this.#lobby.join(client.sessionId, options);
    const { phases } = this.#lobby;
    if (this.options.start && phases.round === 0) phases.startMatch();
    this.#addConnection(client, member);
  }

  /** The ship stays in the world, and gets no input. */
  override onDrop(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    this.#removeConnection(client.sessionId);
    if (!member) return;
    member.connected = false;
    this.#reconnections.reserve(member, client, this.#services.timers.reconnect);
    this.#sync();
  }

  override onReconnect(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    if (!member) throw new JoinError("lost");
    member.connected = true;
    this.#reconnections.complete(member, client);
    this.#lobby.phases.checkReady();
    this.#addConnection(client, member);
  }

  override onLeave(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    if (member) this.#removeMember(member, "left");
  }

  /**
   * Colyseus disconnects a connected client whose token is used again. Tell that client why, or two tabs would keep
   * taking the seat from each other.
   */
  override checkReconnectionToken(presented: string): string {
    const token = this.#reconnections.currentToken(presented);
    for (const connection of this.#connections.values())
      if (connection.client.reconnectionToken === token) connection.send("dismissed", "replaced");
    return super.checkReconnectionToken(token);
  }

  override onUncaughtException({ cause }: RoomException, during: string): void {
    if (!(cause instanceof JoinError)) this.#crash(cause, during);
  }

  override onDispose(): void {
    this.#lobby.matches.stop();
    this.#stopTicks?.();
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
    this.#lobby.matches.stop();
    this.broadcast("dismissed", reason);
    // Deferred, because this may be running inside a Colyseus lifecycle hook.
    setImmediate(() => this.disconnect());
  }

  /** Makes a change to the lobby that none of its members asked for. */
  changeLobby(change: (lobby: LobbyController) => void): void {
    change(this.#lobby);
    this.#sync();
  }

  #handleMessages(): void {
    this.#onRequest("lobby", LOBBY_REQUEST, (member, request) => {
      const refusal = handleLobbyRequest(this.#lobby, member, request);
      this.#sync();
      return refusal;
    });
    this.#onRequest("command", COMMAND, (member, command) => {
      const refusal = this.#lobby.matches.command(member, command);
      // A command can resume a match. The next request must not find the room still at the results.
      if (this.#lobby.phases.update(0, this.match?.world)) this.#sync();
      return refusal;
    });
    for (let channel = 0; channel < CHANNELS; channel++) {
      this.onMessageBytes<Uint8Array>(channel, (client, bytes) => {
        const connection = this.#connections.get(client.sessionId);
        if (connection?.receive(channel, bytes)) this.#lobby.idleMonitor.markActive(connection.member);
      });
    }
    this.onMessage(UPLOAD_MESSAGE, (client: Client, message: unknown) => {
      const member = this.#lobby.members.find(client.sessionId);
      this.#markActive(client);
      return member ? this.#lobby.uploads.handle(member, message) : "not-in-room";
    });
    this.onMessage(ACTIVITY_MESSAGE, (client) => this.#markActive(client));
    // Without this, Colyseus closes the socket of a client that sends an unknown message.
    this.onMessage("*", () => {});
  }

  #onRequest<T>(type: RequestType, schema: ZodType<T>, handle: (member: MemberState, request: T) => Refusal): void {
    this.onMessage(type, (client: Client, message: unknown): Refusal => {
      const member = this.#lobby.members.find(client.sessionId);
      if (!member || this.#closed) return "not-in-room";
      if (!this.#connections.get(member.id)?.requestLimit.take()) return "too-many-requests";
      this.#lobby.idleMonitor.markActive(member);
      const request = schema.safeParse(message);
      return request.success ? handle(member, request.data) : "not-understood";
    });
  }

  #markActive(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    if (member) this.#lobby.idleMonitor.markActive(member);
  }

  #dismiss(member: MemberState, reason: RoomMessages["dismissed"], notice: Notice): void {
    this.#connections.get(member.id)?.send("dismissed", reason);
    this.#reconnections.cancel(member);
    this.#lobby.matches.current?.removeKicked(member);
    this.#removeMember(member, notice);
    this.kickClient(member.id);
  }

  #crash(error: unknown, during: string): void {
    if (this.#closed) return;
    this.#services.log.error({ err: error, room: this.roomId, during }, "a room hit an error and was closed");
    this.#services.metrics.roomErrors.inc();
    this.close("crashed");
  }

  /** Updates the match, the clients and the room list from the lobby state. */
  #sync(): void {
    if (this.#closing) this.#closeIfDone();
    if (this.#closed) return;
    const { state } = this;
    const { phases, members, matches } = this.#lobby;
    this.#lobby.updateSeats();
    matches.sync(phases.round, members, this.#connections.size > 0);
    this.broadcastPatch();
    for (const member of state.members) this.#connections.get(member.id)?.attach(matches.current, member.ship);
    this.#updateMetadata();
  }

  #closeIfDone(): void {
    const { phase } = this.state;
    // A member who is reconnecting still counts, so that a short drop does not end the match.
    const sameMatch = this.state.members.length > 0 && this.#lobby.matches.current?.round === this.#lobby.phases.round;
    if (!sameMatch || phase === "gathering" || phase === "countdown") this.close("shutting-down");
    else if (phase === "results")
      setTimeout(() => this.close("shutting-down"), this.#services.timers.finalResults * 1000).unref();
  }

  #updateMetadata(): void {
    const kicked = this.state.access === "quick" ? this.#lobby.kicked.keys : [];
    const { maps, version } = this.#services;
    const metadata = { listing: toRoomListing(this.state, maps), version, closing: this.#closing, kicked };
    if (JSON.stringify(metadata) !== JSON.stringify(this.metadata)) void this.setMetadata(metadata);
  }

  #addConnection(client: Client, member: MemberState): void {
    const connection = new ClientConnection(client, member);
    this.#connections.set(client.sessionId, connection);
    this.#sync();
    connection.send("welcome", {
      chat: this.#lobby.chat.historyFor(teamOf(this.state, member)),
      closing: this.#closing,
      upload: this.#lobby.uploads.current,
    });
  }

  #removeConnection(id: string): void {
    this.#connections.get(id)?.disconnect();
    this.#connections.delete(id);
  }

  #removeMember(member: MemberState, notice: Notice): void {
    this.#removeConnection(member.id);
    this.#lobby.remove(member, notice);
    this.#sync();
  }
}
