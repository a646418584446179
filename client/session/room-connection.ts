import type { Room } from "colyseus.js";
import { CHAT_HISTORY, type ChatLine } from "../../shared/protocol/lobby/chat.ts";
import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import type { Lobby } from "../../shared/protocol/lobby/lobby.ts";
import { CHANNELS, type RequestType, type RoomMessages } from "../../shared/protocol/lobby/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { RemoteMatch } from "../net/remote-match.ts";
import type { InRoom } from "./session-state.ts";

export interface ConnectionListener {
  changed(state: InRoom): void;
  /** The reason is null when the connection was lost, and the seat may still be there. */
  ended(reason: FailureReason | null): void;
}

export const NOT_CONNECTED = "You are not connected to the server just now.";
const BEAT_MS = 1000;
/** A browser can take minutes to notice a dead network by itself. */
const SILENT_BEATS_WHEN_DEAD = 6;
const GOODBYE_MS = 1000;

/** One socket to one room, for as long as that socket lasts. */
export class RoomConnection {
  readonly #room: Room;
  readonly #listener: ConnectionListener;
  readonly #beats: ReturnType<typeof setInterval>;
  /** Counted in beats and not by the clock, so that a page that was frozen does not blame the network. */
  #silentBeats = 0;
  #welcomed = false;
  #awaitingMatch = false;
  #ended = false;
  #lobby: Lobby | null = null;
  #chat: readonly ChatLine[] = [];
  #match: RemoteMatch | null = null;
  #channel = -1;
  #closing = false;

  constructor(room: Room, listener: ConnectionListener) {
    this.#room = room;
    this.#listener = listener;
    // The library's own starts only after five seconds in the room, and knows nothing of reloads or of a cluster.
    room.reconnection.enabled = false;
    room.onLeave(() => this.#end(null));
    room.onStateChange(() => {
      const lobby: Lobby = room.state.toJSON();
      // News of a new match comes just ahead of the match itself, and the two are shown together.
      if (lobby.phase === "playing" && this.#lobby?.startsIn) this.#awaitingMatch = true;
      this.#lobby = lobby;
      this.#report();
    });
    this.#on("dismissed", (reason) => this.#end(reason));
    this.#on("match", (message) => this.#follow(message));
    this.#on("welcome", ({ chat, closing }) => {
      this.#welcomed = true;
      this.#chat = chat;
      this.#closing = closing;
    });
    this.#on("chat", (line) => {
      this.#chat = [...this.#chat, line].slice(-CHAT_HISTORY);
    });
    this.#on("closing", () => {
      this.#closing = true;
    });
    for (let channel = 0; channel < CHANNELS; channel++) {
      room.onMessage(channel, (bytes: Uint8Array) => {
        this.#silentBeats = 0;
        if (!this.#ended) this.#match?.receive(bytes, performance.now());
      });
    }
    this.#beats = setInterval(() => this.#beat(), BEAT_MS);
  }

  async request(type: RequestType, message: unknown): Promise<Refusal> {
    try {
      return (await this.#room.request<unknown, Refusal>(type, message)) ?? null;
    } catch {
      return NOT_CONNECTED;
    }
  }

  /** Gives the seat up. The listener hears no more. */
  async leave(): Promise<void> {
    if (this.#ended) return;
    this.#ended = true;
    clearInterval(this.#beats);
    await new Promise<unknown>((resolve) => {
      const timer = setTimeout(resolve, GOODBYE_MS);
      if (this.#room.connection.isOpen)
        void this.#room
          .leave()
          .then(resolve)
          .then(() => clearTimeout(timer));
    });
    this.#room.connection.close();
  }

  #on<Type extends keyof RoomMessages>(type: Type, hear: (message: RoomMessages[Type]) => void): void {
    this.#room.onMessage(type, (message: RoomMessages[Type]) => {
      hear(message);
      this.#report();
    });
  }

  #follow(message: RoomMessages["match"]): void {
    this.#awaitingMatch = false;
    this.#channel = message?.channel ?? -1;
    this.#match =
      message &&
      new RemoteMatch({
        map: message.map,
        // Inputs are no use late, so they are dropped rather than queued.
        send: (bytes) => {
          if (message.channel === this.#channel && this.#room.connection.isOpen)
            this.#room.sendBytes(message.channel, bytes);
        },
        command: (command) => this.request("command", command),
      });
  }

  #report(): void {
    const lobby = this.#lobby;
    const me = lobby?.members.find(({ id }) => id === this.#room.sessionId);
    this.#silentBeats = 0;
    if (this.#ended || !this.#welcomed || !lobby || !me || this.#awaitingMatch) return;
    this.#listener.changed({
      status: "in-room",
      lobby,
      me,
      chat: this.#chat,
      match: this.#match,
      reconnecting: false,
      closing: this.#closing,
    });
  }

  #beat(): void {
    this.#silentBeats++;
    if (this.#silentBeats >= SILENT_BEATS_WHEN_DEAD) this.#end(null);
    else if (this.#silentBeats > 1) this.#room.ping(() => (this.#silentBeats = 0));
  }

  #end(reason: FailureReason | null): void {
    if (this.#ended) return;
    this.#ended = true;
    clearInterval(this.#beats);
    this.#room.connection.close();
    this.#listener.ended(reason);
  }
}
