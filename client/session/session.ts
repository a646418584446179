import { Client, type Room } from "colyseus.js";
import { MAX_RAW_TEXT } from "../../shared/protocol/lobby/chat.ts";
import { type Failure, type FailureCode, failure, isFailureCode } from "../../shared/protocol/lobby/failures.ts";
import { RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";
import { type CreateOptions, type JoinOptions, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { parseCode } from "../../shared/protocol/lobby/room-codes.ts";
import type { UploadAnswer, UploadRequest } from "../../shared/protocol/uploads/messages.ts";
import { RULES_VERSION } from "../../shared/protocol/version.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { RemoteMatch } from "../net/remote-match.ts";
import { ReconnectionStore, type TabStorage } from "./reconnection-store.ts";
import { RoomConnection } from "./room-connection.ts";
import { serverUrl } from "./server-api.ts";
import type { SessionState } from "./session-state.ts";

const REQUEST_TIMEOUT_MS = 8000;
const JOIN_TIMEOUT_MS = 15_000;
const FIRST_RETRY_MS = 250;
const MAX_RETRY_MS = 2000;
/** Reconnection keeps trying after these. A dropped socket counts against the limit until the server notices it. */
const TRANSIENT_FAILURES: FailureCode[] = ["unreachable", "too-fast", "too-many-sockets"];
/** Longer than any valid name, and short enough to fit the request size limit in any script. */
const MAX_RAW_NAME = 300;

interface SessionOptions {
  pageUrl: string;
  /** The tab's `sessionStorage`, which keeps the seat across a reload. */
  storage?: TabStorage;
  /** The profile's secret, or null for a guest. */
  secret?(): string | null;
}

/**
 * Joins a room, reconnects to it and leaves it.
 * The joining methods never reject. They resolve once `state` shows the room or the failure.
 */
export class Session {
  readonly #client: Client;
  readonly #secret: () => string | null;
  readonly #reconnection: ReconnectionStore;
  readonly #listeners = new Set<() => void>();
  #state: SessionState = { status: "outside", failure: null };
  #connection: RoomConnection | null = null;
  /** Incremented on every join and leave. An asynchronous step from an older generation is ignored. */
  #generation = 0;

  constructor({ pageUrl, storage, secret = () => null }: SessionOptions) {
    this.#secret = secret;
    this.#client = new Client(serverUrl(pageUrl), {
      fetchFn: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }),
    });
    this.#reconnection = new ReconnectionStore(storage);
  }

  get state(): SessionState {
    return this.#state;
  }

  get match(): RemoteMatch | null {
    return this.#state.status === "in-room" ? this.#state.match : null;
  }

  /** The room in which this tab has a seat, or had one before a reload. */
  get reconnectCode(): string | null {
    return this.#reconnection.token?.split(":")[0] ?? null;
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  play(name: string): Promise<Failure | null> {
    return this.#joinRoom(() => this.#client.joinOrCreate(ROOM_TYPE, this.#joinOptions(name)));
  }

  playSolo(name: string, mode: string): Promise<Failure | null> {
    return this.create(name, { access: "private", settings: { mode }, start: true });
  }

  create(name: string, options: Pick<CreateOptions, "access" | "settings" | "start">): Promise<Failure | null> {
    return this.#joinRoom(() => this.#client.create(ROOM_TYPE, { ...this.#joinOptions(name), ...options }));
  }

  join(
    name: string,
    codeOrLink: string,
    options: Pick<JoinOptions, "spectate" | "listed"> = {},
  ): Promise<Failure | null> {
    const code = parseCode(codeOrLink);
    if (code && code === this.reconnectCode && !this.#connection)
      return this.#resumeOr(() => this.join(name, code, options));
    return this.#joinRoom(() =>
      code
        ? this.#client.joinById(code, { ...this.#joinOptions(name), ...options })
        : Promise.reject(new Error("bad-code")),
    );
  }

  /** Reconnects with the stored token. */
  resume(): Promise<Failure | null> {
    if (this.#connection || !this.#reconnection.token) return Promise.resolve(null);
    this.#setState({ status: "joining", resuming: true });
    return this.#reconnectWithBackoff(++this.#generation);
  }

  /** Gives up the seat, or the attempt to get one, and clears any failure. */
  async leave(): Promise<void> {
    const left = this.#disconnect();
    this.#setState({ status: "outside", failure: null });
    await left;
  }

  request(request: LobbyRequest): Promise<Refusal> {
    const truncated = request.type === "chat" ? { ...request, text: request.text.slice(0, MAX_RAW_TEXT) } : request;
    return this.#connection?.request("lobby", truncated) ?? Promise.resolve("not-connected");
  }

  /** Tells the room that the player is not idle. */
  sendActivity(): void {
    this.#connection?.sendActivity();
  }

  upload(request: UploadRequest): Promise<UploadAnswer> {
    return this.#connection?.upload(request) ?? Promise.resolve("not-connected");
  }

  #joinOptions(name: string): JoinOptions {
    return {
      name: name.slice(0, MAX_RAW_NAME),
      version: RULES_VERSION,
      visitor: this.#reconnection.visitor,
      secret: this.#secret() ?? undefined,
    };
  }

  async #resumeOr(otherwise: () => Promise<Failure | null>): Promise<Failure | null> {
    const failed = await this.resume();
    return failed?.reason === "lost" ? otherwise() : failed;
  }

  #disconnect(): Promise<void> | undefined {
    const connection = this.#connection;
    this.#generation++;
    this.#connection = null;
    this.#reconnection.token = null;
    return connection?.leave();
  }

  async #joinRoom(open: () => Promise<Room>): Promise<Failure | null> {
    void this.#disconnect();
    const generation = this.#generation;
    this.#setState({ status: "joining", resuming: false });
    const reason = await this.#connect(generation, open);
    return reason && this.#fail(generation, reason);
  }

  async #reconnectWithBackoff(generation: number): Promise<Failure | null> {
    const deadline = performance.now() + RECONNECT_SECONDS * 1000;
    for (let wait = FIRST_RETRY_MS; ; wait = Math.min(wait * 2, MAX_RETRY_MS)) {
      const token = this.#reconnection.token;
      if (generation !== this.#generation || !token) return null;
      const reason = await this.#connect(generation, () => this.#client.reconnect(token));
      if (!reason) return null;
      if (!TRANSIENT_FAILURES.includes(reason)) return this.#fail(generation, reason);
      if (performance.now() > deadline) return this.#fail(generation, "lost");
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  /** One attempt. Resolves to null once `state` shows the room, or to the reason for failing. */
  #connect(generation: number, open: () => Promise<Room>): Promise<FailureCode | null> {
    return new Promise((resolve) => {
      let progress: "pending" | "joined" | "failed" = "pending";
      const settle = (reason: FailureCode | null): void => {
        progress = reason ? "failed" : "joined";
        clearTimeout(timer);
        resolve(reason);
      };
      const timer = setTimeout(() => settle("unreachable"), JOIN_TIMEOUT_MS);

      const attach = (room: Room): void => {
        const connection = new RoomConnection(room, {
          changed: (state) => {
            settle(null);
            this.#setState(state);
          },
          ended: (reason) => {
            this.#connection = null;
            if (progress === "pending") settle(reason ?? "unreachable");
            else if (reason) this.#fail(generation, reason);
            else this.#onConnectionLost(generation);
          },
        });
        if (generation !== this.#generation || progress === "failed")
          return void connection.leave().then(() => settle(null));
        this.#connection = connection;
        this.#reconnection.token = room.reconnectionToken;
      };
      open().then(attach, ({ message }: Error) => settle(isFailureCode(message) ? message : "unreachable"));
    });
  }

  #onConnectionLost(generation: number): void {
    if (this.#state.status === "in-room") this.#setState({ ...this.#state, reconnecting: true });
    void this.#reconnectWithBackoff(generation);
  }

  #fail(generation: number, reason: FailureCode): Failure | null {
    if (generation !== this.#generation) return null;
    void this.#disconnect();
    const failed = failure(reason);
    this.#setState({ status: "outside", failure: failed });
    return failed;
  }

  #setState(state: SessionState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
