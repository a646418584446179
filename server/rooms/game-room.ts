import type { Client, RoomException } from "colyseus";
import type { ZodType } from "zod";
import type { Team } from "../../shared/content/sides.ts";
import { cleanName } from "../../shared/core/player-names.ts";
import { DT } from "../../shared/core/time.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Match } from "../../shared/match/match.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { lobbyMode } from "../../shared/modes/registry.ts";
import type { Notice } from "../../shared/protocol/lobby/chat.ts";
import { type FailureReason, isFailureReason } from "../../shared/protocol/lobby/failures.ts";
import type { Access } from "../../shared/protocol/lobby/lobby.ts";
import { teamOf } from "../../shared/protocol/lobby/lobby.ts";
import {
  ACTIVITY_MESSAGE,
  CHANNELS,
  type RequestType,
  type RoomMessages,
} from "../../shared/protocol/lobby/messages.ts";
import { UPLOAD_MESSAGE } from "../../shared/protocol/uploads/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { Room } from "../core/colyseus.ts";
import type { Moderation } from "../moderation/moderation.ts";
import type { SeatOptions } from "../results/profile-id.ts";
import { LobbyUploads } from "../uploads/lobby-uploads.ts";
import type { UploadReader } from "../uploads/upload-reader.ts";
import type { WordFilter } from "../words/word-filter.ts";
import { BanList } from "./ban-list.ts";
import { seatsFor } from "./change-settings.ts";
import { ChatLog } from "./chat-log.ts";
import { ClientConnection } from "./client-connection.ts";
import { IdleMonitor } from "./idle-monitor.ts";
import { JoinError } from "./join-error.ts";
import { KickVote } from "./kick-vote.ts";
import { configure, handleLobbyRequest, type LobbyContext } from "./lobby-requests.ts";
import { LobbyState, type MemberState } from "./lobby-state.ts";
import { MatchRunner, type MatchServices } from "./match-runner.ts";
import { Members } from "./members.ts";
import { personKeys } from "./person-keys.ts";
import { PhaseMachine, type PhaseOptions } from "./phase-machine.ts";
import { Reconnections } from "./reconnections.ts";
import { type RoomMetadata, toRoomListing } from "./room-metadata.ts";
import { COMMAND, LOBBY_REQUEST } from "./schemas.ts";
import { TeamPings } from "./team-pings.ts";
import { TeamShuffler } from "./team-shuffler.ts";
import type { TickScheduler } from "./tick-scheduler.ts";

/** The dependencies that all rooms in a process share. */
export interface RoomServices extends PhaseOptions, MatchServices {
  rooms: Map<string, GameRoom>;
  scheduler: TickScheduler;
  moderation: Moderation;
  words: WordFilter;
  /** Null if the operator has turned uploads off. */
  uploadReader: UploadReader | null;
  /** The `idle` limit. */
  idleSeconds: number;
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

/** The Colyseus room: it handles joins, leaves and messages. Every change to the lobby must end with `#sync`. */
export class GameRoom extends Room<{ state: LobbyState; metadata: RoomMetadata }> {
  override state = new LobbyState();
  options!: RoomOptions;
  #services!: RoomServices;
  #lobby!: LobbyContext;
  #matchRunner!: MatchRunner;
  #idleMonitor!: IdleMonitor;
  #uploads!: LobbyUploads;
  #stopTicks: (() => void) | undefined;
  #closing = false;
  #closed = false;
  readonly #connections = new Map<string, ClientConnection>();
  readonly #reconnections = new Reconnections(this);
  readonly #bans = new BanList();

  get match(): Match | undefined {
    return this.#matchRunner.current?.match;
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
    state.seats =
      options.access === "quick" ? lobbyMode(options.settings.mode).seats : seatsFor(options.settings, services.maps);
    this.#uploads = this.#createUploads();
    this.#matchRunner = new MatchRunner(
      state,
      services,
      () => this.#maps(),
      () => this.broadcastPatch(),
    );
    this.#lobby = this.#createLobby();
    this.#idleMonitor = this.#createIdleMonitor();

    this.#onRequest("lobby", LOBBY_REQUEST, (member, request) => {
      const muted = request.type === "chat" ? services.moderation.chatRefusal(member) : null;
      const refusal = muted ?? handleLobbyRequest(this.#lobby, member, request);
      this.#sync();
      return refusal;
    });
    this.#onRequest("command", COMMAND, (member, command) => {
      const refusal = this.#matchRunner.command(member, command);
      // A command can resume a match. The next request must not find the room still at the results.
      if (this.#lobby.phases.update(0, this.match?.world)) this.#sync();
      return refusal;
    });
    for (let channel = 0; channel < CHANNELS; channel++) {
      this.onMessageBytes<Uint8Array>(channel, (client, bytes) => {
        if (this.#connections.get(client.sessionId)?.receive(channel, bytes)) this.#touch(client);
      });
    }
    this.onMessage(UPLOAD_MESSAGE, (client: Client, message: unknown) => {
      const member = this.#lobby.members.find(client.sessionId);
      this.#touch(client);
      return member ? this.#uploads.handle(member, message) : "not-in-room";
    });
    this.onMessage(ACTIVITY_MESSAGE, (client) => this.#touch(client));
    // Without this, Colyseus closes the socket of a client that sends an unknown message.
    this.onMessage("*", () => {});
    // `#sync` sends each change at once. With no patch rate at all, Colyseus would start a 60 Hz timer of its own.
    this.patchRate = IDLE_PATCH_MS;
    this.#stopTicks = services.scheduler.subscribe((dueMs) => {
      try {
        this.#step(dueMs);
      } catch (error) {
        this.#crash(error, "tick");
      }
    });
    this.#updateMetadata();
    services.rooms.set(options.code, this);
    services.log.info({ room: options.code, access: options.access }, "room opened");
  }

  override onJoin(client: Client, options: SeatOptions): void {
    const { name = "", spectate = false, profileId = "", address = "" } = options;
    const keys = personKeys(options, client.sessionId);
    const { members, phases, chat } = this.#lobby;
    if (this.#closing || this.#closed) throw new JoinError(this.#closing ? "shutting-down" : "ended");
    const isOperator = spectate && this.#services.moderation.watchPasses.has(this.roomId, profileId);
    const rejection = isOperator ? null : this.#joinRejection(keys, options);
    if (rejection) throw new JoinError(rejection);

    const allowedName = this.#wordFilter?.name(cleanName(name)) ?? name;
    const member = members.add(client.sessionId, allowedName, spectate, this.#matchRunner.current?.shipNames ?? []);
    member.assign({ profileId, address, ...keys });
    if (this.state.members.length > 1) chat.announce(member, spectate ? "watching" : "joined");
    if (this.options.start && phases.round === 0) phases.startMatch();
    this.#addConnection(client);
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
    this.#addConnection(client);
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
    this.#matchRunner.stop();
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
    this.#matchRunner.stop();
    this.broadcast("dismissed", reason);
    // Deferred, because this may be running inside a Colyseus lifecycle hook.
    setImmediate(() => this.disconnect());
  }

  /** Lets an operator change the lobby. */
  operate(change: (lobby: LobbyContext) => void): void {
    change(this.#lobby);
    this.#sync();
  }

  /** Removes a person, in all their tabs, and tells them why. An operator's ban is checked outside the room, so that it can be lifted. */
  kick(member: MemberState, reason: RoomMessages["dismissed"] = "kicked", announcement: Notice = "kicked"): void {
    const { person, tab } = member;
    // A host who kicks a tab of their own means only that tab.
    const isHostsTab = reason === "kicked" && this.#lobby.members.find(this.state.host)?.person === person;
    if (isFailureReason(reason)) this.#bans.ban(isHostsTab ? [tab] : [person, tab], reason);
    for (const each of this.state.members.filter((other) => (isHostsTab ? other === member : other.person === person)))
      this.#dismiss(each, reason, announcement);
  }

  #joinRejection(keys: ReturnType<typeof personKeys>, { listed, spectate = false }: SeatOptions): FailureReason | null {
    const banned = this.#bans.reasonFor(keys);
    if (banned) return banned;
    if (listed && this.state.access === "private") return "private";
    return this.state.locked ? "locked" : this.#lobby.members.joinRejection(spectate);
  }

  get #wordFilter(): WordFilter | null {
    return this.state.access === "private" ? null : this.#services.words;
  }

  #createLobby(): LobbyContext {
    const { state } = this;
    const { words, moderation, storage, timers } = this.#services;
    const chat = new ChatLog(
      (line) => (line.team ? this.#sendToTeam(line.team, "chat", line) : this.broadcast("chat", line)),
      () => this.#wordFilter,
    );
    return {
      ...{ state, words, moderation, chat },
      pings: new TeamPings((team, ping) => this.#sendToTeam(team, "team-ping", ping)),
      maps: () => this.#maps(),
      members: new Members(state),
      phases: new PhaseMachine(state, this.#services),
      matches: this.#matchRunner,
      vote: new KickVote(state, timers, (target, passed) => {
        if (passed) this.kick(target, "voted-out", "voted-out");
        else chat.announce(target, "vote-failed");
      }),
      shuffler: new TeamShuffler(state, storage, (announcement) => {
        chat.addSystemLine(announcement);
        this.#sync();
      }),
      kick: (member) => this.kick(member),
    };
  }

  #maps(): readonly ArenaMap[] {
    return this.#uploads.addTo(this.#services.maps);
  }

  #createUploads(): LobbyUploads {
    return new LobbyUploads(this.#services.uploadReader, {
      state: this.state,
      choose: (settings) => {
        const refusal = configure(this.#lobby, settings);
        if (!refusal) this.broadcast("upload", this.#uploads.current);
        this.#sync();
        return refusal;
      },
    });
  }

  #createIdleMonitor(): IdleMonitor {
    const { members, chat } = this.#lobby;
    const leave = (member: MemberState): void => this.#dismiss(member, "idle", "idle-left");
    return new IdleMonitor(this.state, this.#services.idleSeconds, {
      leave,
      watch: (member) => {
        if (!members.moveToWatching(member)) return leave(member);
        this.#matchRunner.current?.setAside(member, "idle");
        chat.announce(member, "idle-replaced");
      },
      replaceHost: (successor) => {
        members.setHost(successor.id);
        chat.announce(successor, "new-host");
      },
    });
  }

  #touch(client: Client): void {
    const member = this.#lobby.members.find(client.sessionId);
    if (member) this.#idleMonitor.touch(member);
  }

  #dismiss(member: MemberState, reason: RoomMessages["dismissed"], announcement: Notice): void {
    this.#connections.get(member.id)?.send("dismissed", reason);
    this.#reconnections.cancel(member);
    this.#matchRunner.current?.removeKicked(member);
    this.#removeMember(member, announcement);
    this.kickClient(member.id);
  }

  #crash(error: unknown, during: string): void {
    if (this.#closed) return;
    this.#services.log.error({ err: error, room: this.roomId, during }, "a room hit an error and was closed");
    this.#services.metrics.roomErrors.inc();
    this.close("crashed");
  }

  #step(dueMs: number): void {
    if (this.#closed) return;
    const { phases, members, vote } = this.#lobby;
    const running = this.#matchRunner.current;
    this.#matchRunner.tick(dueMs);
    if (phases.update(DT, running?.match.world)) this.#sync();
    if (members.replaceAbsentHost(DT, this.#services.timers.absentHost)) this.#sync();
    if (vote.update(DT)) this.#sync();
    if (this.#idleMonitor.update(DT)) this.#sync();
  }

  /** Updates the match, the clients and the room list from the lobby state. */
  #sync(): void {
    if (this.#closing) this.#closeIfDone();
    if (this.#closed) return;
    const { state } = this;
    const { phases, members } = this.#lobby;
    this.#matchRunner.sync(phases.round, members, this.#connections.size > 0);
    this.broadcastPatch();
    for (const member of state.members)
      this.#connections.get(member.id)?.attach(this.#matchRunner.current, member.ship);
    this.#updateMetadata();
  }

  #closeIfDone(): void {
    const { phase } = this.state;
    // A member who is reconnecting still counts, so that a short drop does not end the match.
    const sameMatch = this.state.members.length > 0 && this.#matchRunner.current?.round === this.#lobby.phases.round;
    if (!sameMatch || phase === "gathering" || phase === "countdown") this.close("shutting-down");
    else if (phase === "results")
      setTimeout(() => this.close("shutting-down"), this.#services.timers.finalResults * 1000).unref();
  }

  #updateMetadata(): void {
    const banned = this.state.access === "quick" ? this.#bans.keys : [];
    const metadata = { listing: toRoomListing(this.state, this.#services.maps), closing: this.#closing, banned };
    if (JSON.stringify(metadata) !== JSON.stringify(this.metadata)) void this.setMetadata(metadata);
  }

  #onRequest<T>(type: RequestType, schema: ZodType<T>, handle: (member: MemberState, request: T) => Refusal): void {
    this.onMessage(type, (client: Client, message: unknown): Refusal => {
      const member = this.#lobby.members.find(client.sessionId);
      if (!member || this.#closed) return "not-in-room";
      if (!this.#connections.get(member.id)?.requestLimit.take()) return "too-many-requests";
      this.#idleMonitor.touch(member);
      const request = schema.safeParse(message);
      return request.success ? handle(member, request.data) : "not-understood";
    });
  }

  #sendToTeam<Type extends keyof RoomMessages>(team: Team, type: Type, message: RoomMessages[Type]): void {
    for (const member of this.state.members)
      if (teamOf(this.state, member) === team) this.#connections.get(member.id)?.send(type, message);
  }

  #addConnection(client: Client): void {
    const connection = new ClientConnection(client);
    this.#connections.set(client.sessionId, connection);
    this.#sync();
    const member = this.#lobby.members.find(client.sessionId);
    connection.send("welcome", {
      chat: this.#lobby.chat.historyFor(member ? teamOf(this.state, member) : null),
      closing: this.#closing,
      upload: this.#uploads.current,
    });
  }

  #removeConnection(id: string): void {
    this.#connections.get(id)?.disconnect();
    this.#connections.delete(id);
  }

  #removeMember(member: MemberState, announcement: Notice): void {
    this.#removeConnection(member.id);
    this.#lobby.members.remove(member);
    this.#lobby.chat.announce(member, announcement);
    this.#lobby.phases.checkReady();
    this.#sync();
  }
}
