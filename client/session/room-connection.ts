import type { Room } from "colyseus.js";
import { CHAT_HISTORY, type ChatLine, type TeamPing } from "../../shared/protocol/lobby/chat.ts";
import type { FailureCode } from "../../shared/protocol/lobby/failures.ts";
import type { Lobby } from "../../shared/protocol/lobby/lobby.ts";
import {
  ACTIVITY_MESSAGE,
  CHANNELS,
  type RequestType,
  type RoomMessages,
} from "../../shared/protocol/lobby/messages.ts";
import {
  UPLOAD_LIMITS,
  UPLOAD_MESSAGE,
  type UploadAnswer,
  type UploadRequest,
} from "../../shared/protocol/uploads/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { RemoteMatch } from "../net/remote-match.ts";
import type { InRoom } from "./session-state.ts";

export interface ConnectionListener {
  changed(state: InRoom): void;
  /** The reason is null when the connection was lost, in which case the server may still hold the seat. */
  ended(reason: FailureCode | null): void;
}

const HEARTBEAT_MS = 1000;
/** A browser can take minutes to notice a dead network by itself. */
const MAX_MISSED_HEARTBEATS = 6;
const TEAM_PING_MS = 5000;
const LEAVE_TIMEOUT_MS = 1000;
/** Longer than a full queue of uploads takes to read. */
const UPLOAD_TIMEOUT_MS = (UPLOAD_LIMITS.queue + 2) * UPLOAD_LIMITS.readSeconds * 1000;

/** One WebSocket connection to one room. Reconnecting creates a new instance. */
export class RoomConnection {
  readonly #room: Room;
  readonly #listener: ConnectionListener;
  readonly #heartbeatTimer: ReturnType<typeof setInterval>;
  /** Counts heartbeats, not elapsed time, so that a frozen page is not mistaken for a dead connection. */
  #missedHeartbeats = 0;
  #welcomed = false;
  #awaitingMatch = false;
  #ended = false;
  #lobby: Lobby | null = null;
  #chat: readonly ChatLine[] = [];
  #pings: readonly TeamPing[] = [];
  #match: RemoteMatch | null = null;
  #channel = -1;
  #closing = false;
  #upload: InRoom["upload"] = null;

  constructor(room: Room, listener: ConnectionListener) {
    this.#room = room;
    this.#listener = listener;
    // Colyseus's reconnection starts only after five seconds in the room, and can't handle reloads or a cluster.
    room.reconnection.enabled = false;
    room.onLeave(() => this.#end(null));
    room.onStateChange(() => {
      const lobby: Lobby = room.state.toJSON();
      // The phase changes just before the match message arrives. Wait for it, so that both are emitted together.
      if (lobby.phase === "playing" && this.#lobby?.startsIn) this.#awaitingMatch = true;
      this.#lobby = lobby;
      this.#emitState();
    });
    this.#on("dismissed", (reason) => this.#end(reason));
    this.#on("match", (message) => this.#setMatch(message));
    this.#on("welcome", ({ chat, closing, upload }) => {
      this.#upload = upload;
      this.#welcomed = true;
      this.#chat = chat;
      this.#closing = closing;
    });
    this.#on("upload", (upload) => {
      this.#upload = upload;
    });
    this.#on("chat", (line) => {
      this.#chat = [...this.#chat, line].slice(-CHAT_HISTORY);
    });
    this.#on("team-ping", (ping) => this.#showPing(ping));
    this.#on("closing", () => {
      this.#closing = true;
    });
    for (let channel = 0; channel < CHANNELS; channel++) {
      room.onMessage(channel, (bytes: Uint8Array) => {
        this.#missedHeartbeats = 0;
        if (!this.#ended) this.#match?.receive(bytes, performance.now());
      });
    }
    this.#heartbeatTimer = setInterval(() => this.#heartbeat(), HEARTBEAT_MS);
  }

  async request(type: RequestType, message: unknown): Promise<Refusal> {
    try {
      return (await this.#room.request<unknown, Refusal>(type, message)) ?? null;
    } catch {
      return "not-connected";
    }
  }

  sendActivity(): void {
    if (this.#welcomed && this.#room.connection.isOpen) this.#room.send(ACTIVITY_MESSAGE);
  }

  async upload(request: UploadRequest): Promise<UploadAnswer> {
    try {
      return (
        (await this.#room.request<UploadRequest, UploadAnswer>(UPLOAD_MESSAGE, request, {
          timeout: UPLOAD_TIMEOUT_MS,
        })) ?? null
      );
    } catch {
      return "not-connected";
    }
  }

  /** Gives up the seat. The listener is not called again. */
  async leave(): Promise<void> {
    if (this.#ended) return;
    this.#ended = true;
    clearInterval(this.#heartbeatTimer);
    await new Promise<unknown>((resolve) => {
      const timer = setTimeout(resolve, LEAVE_TIMEOUT_MS);
      if (this.#room.connection.isOpen)
        void this.#room
          .leave()
          .then(resolve)
          .then(() => clearTimeout(timer));
    });
    this.#room.connection.close();
  }

  #on<Type extends keyof RoomMessages>(type: Type, handler: (message: RoomMessages[Type]) => void): void {
    this.#room.onMessage(type, (message: RoomMessages[Type]) => {
      handler(message);
      this.#emitState();
    });
  }

  #showPing(ping: TeamPing): void {
    this.#pings = [...this.#pings.filter(({ person }) => person !== ping.person), ping];
    setTimeout(() => {
      this.#pings = this.#pings.filter((each) => each !== ping);
      this.#emitState();
    }, TEAM_PING_MS);
  }

  #setMatch(message: RoomMessages["match"]): void {
    this.#awaitingMatch = false;
    this.#channel = message?.channel ?? -1;
    this.#match =
      message &&
      new RemoteMatch({
        map: message.map,
        // Late inputs are useless, so they are dropped rather than queued.
        send: (bytes) => {
          if (message.channel === this.#channel && this.#room.connection.isOpen)
            this.#room.sendBytes(message.channel, bytes);
        },
        command: (command) => this.request("command", command),
      });
  }

  #emitState(): void {
    const lobby = this.#lobby;
    const me = lobby?.members.find(({ id }) => id === this.#room.sessionId);
    this.#missedHeartbeats = 0;
    if (this.#ended || !this.#welcomed || !lobby || !me || this.#awaitingMatch) return;
    this.#listener.changed({
      status: "in-room",
      lobby,
      me,
      chat: this.#chat,
      pings: this.#pings,
      match: this.#match,
      reconnecting: false,
      closing: this.#closing,
      upload: this.#upload,
    });
  }

  #heartbeat(): void {
    this.#missedHeartbeats++;
    if (this.#missedHeartbeats >= MAX_MISSED_HEARTBEATS) this.#end(null);
    else if (this.#missedHeartbeats > 1) this.#room.ping(() => (this.#missedHeartbeats = 0));
  }

  #end(reason: FailureCode | null): void {
    if (this.#ended) return;
    this.#ended = true;
    clearInterval(this.#heartbeatTimer);
    this.#room.connection.close();
    this.#listener.ended(reason);
  }
}
