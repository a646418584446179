import { Client, type Room } from "colyseus.js";
import { MAX_RAW_TEXT } from "../../shared/protocol/lobby/chat.ts";
import { type Failure, type FailureReason, failure, isFailureReason } from "../../shared/protocol/lobby/failures.ts";
import { RECONNECT_SECONDS } from "../../shared/protocol/lobby/lobby.ts";
import { type CreateOptions, type JoinOptions, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { parseCode } from "../../shared/protocol/lobby/room-codes.ts";
import { RULES_VERSION } from "../../shared/protocol/version.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { RemoteMatch } from "../net/remote-match.ts";
import { ReconnectionStore, type SeatStorage } from "./reconnection-store.ts";
import { NOT_CONNECTED, RoomConnection } from "./room-connection.ts";
import { serverUrl } from "./server-api.ts";
import type { SessionState } from "./session-state.ts";

const REQUEST_PATIENCE_MS = 8000;
const JOIN_PATIENCE_MS = 15_000;
const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 2000;
/** More than any name needs, and little enough to fit a request in any script. */
const MAX_RAW_NAME = 300;

/**
 * A player's dealings with the server: getting into a room, staying in it, and leaving.
 * The ways in never reject. They resolve once `state` shows the room or the failure.
 */
export class Session {
  readonly #client: Client;
  readonly #memory: ReconnectionStore;
  readonly #listeners = new Set<() => void>();
  #state: SessionState = { status: "outside", failure: null };
  #link: RoomConnection | null = null;
  /** Goes up whenever the player changes their mind, which leaves anything still under way without effect. */
  #visit = 0;

  /** With a tab's `sessionStorage`, a seat outlives a reload. */
  constructor({ pageUrl, storage }: { pageUrl: string; storage?: SeatStorage }) {
    this.#client = new Client(serverUrl(pageUrl), {
      fetchFn: (url, init) => fetch(url, { ...init, signal: AbortSignal.timeout(REQUEST_PATIENCE_MS) }),
    });
    this.#memory = new ReconnectionStore(storage);
  }

  get state(): SessionState {
    return this.#state;
  }

  get match(): RemoteMatch | null {
    return this.#state.status === "in-room" ? this.#state.match : null;
  }

  /** The room in which this tab has a seat, or had one before a reload. */
  get heldCode(): string | null {
    return this.#memory.token?.split(":")[0] ?? null;
  }

  subscribe(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  play(name: string): Promise<Failure | null> {
    return this.#enter(() => this.#client.joinOrCreate(ROOM_TYPE, this.#introduce(name)));
  }

  playSolo(name: string, mode: string): Promise<Failure | null> {
    return this.create(name, { access: "private", settings: { mode }, start: true });
  }

  create(name: string, options: Pick<CreateOptions, "access" | "settings" | "start">): Promise<Failure | null> {
    return this.#enter(() => this.#client.create(ROOM_TYPE, { ...this.#introduce(name), ...options }));
  }

  join(
    name: string,
    codeOrLink: string,
    options: Pick<JoinOptions, "spectate" | "listed"> = {},
  ): Promise<Failure | null> {
    const code = parseCode(codeOrLink);
    if (code && code === this.heldCode && !this.#link) return this.#resumeOr(() => this.join(name, code, options));
    return this.#enter(() =>
      code
        ? this.#client.joinById(code, { ...this.#introduce(name), ...options })
        : Promise.reject(new Error("bad-code")),
    );
  }

  /** Goes back to the seat in `heldCode`. */
  resume(): Promise<Failure | null> {
    if (this.#link || !this.#memory.token) return Promise.resolve(null);
    this.#show({ status: "joining", resuming: true });
    return this.#rejoin(++this.#visit);
  }

  /** Gives up the seat, or the attempt to get one, and clears any failure. */
  async leave(): Promise<void> {
    const left = this.#abandon();
    this.#show({ status: "outside", failure: null });
    await left;
  }

  request(request: LobbyRequest): Promise<Refusal> {
    const fitted = request.type === "chat" ? { ...request, text: request.text.slice(0, MAX_RAW_TEXT) } : request;
    return this.#link?.request("lobby", fitted) ?? Promise.resolve(NOT_CONNECTED);
  }

  #introduce(name: string): JoinOptions {
    return { name: name.slice(0, MAX_RAW_NAME), version: RULES_VERSION, visitor: this.#memory.visitor };
  }

  async #resumeOr(otherwise: () => Promise<Failure | null>): Promise<Failure | null> {
    const failed = await this.resume();
    return failed?.reason === "lost" ? otherwise() : failed;
  }

  #abandon(): Promise<void> | undefined {
    const link = this.#link;
    this.#visit++;
    this.#link = null;
    this.#memory.token = null;
    return link?.leave();
  }

  async #enter(open: () => Promise<Room>): Promise<Failure | null> {
    void this.#abandon();
    const visit = this.#visit;
    this.#show({ status: "joining", resuming: false });
    const reason = await this.#connect(visit, open);
    return reason && this.#fail(visit, reason);
  }

  async #rejoin(visit: number): Promise<Failure | null> {
    const deadline = Date.now() + RECONNECT_SECONDS * 1000;
    for (let wait = FIRST_RETRY_MS; ; wait = Math.min(wait * 2, LONGEST_RETRY_MS)) {
      const token = this.#memory.token;
      if (visit !== this.#visit || !token) return null;
      const reason = await this.#connect(visit, () => this.#client.reconnect(token));
      if (!reason) return null;
      if (reason !== "unreachable" && reason !== "too-fast") return this.#fail(visit, reason);
      if (Date.now() > deadline) return this.#fail(visit, "lost");
      await new Promise((resolve) => setTimeout(resolve, wait));
    }
  }

  /** One attempt. Resolves with null once the room is on show, or with what went wrong before that. */
  #connect(visit: number, open: () => Promise<Room>): Promise<FailureReason | null> {
    return new Promise((resolve) => {
      let stage: "waiting" | "in" | "over" = "waiting";
      const settle = (reason: FailureReason | null): void => {
        stage = reason ? "over" : "in";
        clearTimeout(timer);
        resolve(reason);
      };
      const timer = setTimeout(() => settle("unreachable"), JOIN_PATIENCE_MS);

      const adopt = (room: Room): void => {
        const link = new RoomConnection(room, {
          changed: (state) => {
            settle(null);
            this.#show(state);
          },
          ended: (reason) => {
            this.#link = null;
            if (stage === "waiting") settle(reason ?? "unreachable");
            else if (reason) this.#fail(visit, reason);
            else this.#restore(visit);
          },
        });
        if (visit !== this.#visit || stage === "over") return void link.leave().then(() => settle(null));
        this.#link = link;
        this.#memory.token = room.reconnectionToken;
      };
      open().then(adopt, ({ message }: Error) => settle(isFailureReason(message) ? message : "unreachable"));
    });
  }

  #restore(visit: number): void {
    if (this.#state.status === "in-room") this.#show({ ...this.#state, reconnecting: true });
    void this.#rejoin(visit);
  }

  #fail(visit: number, reason: FailureReason): Failure | null {
    if (visit !== this.#visit) return null;
    void this.#abandon();
    const failed = failure(reason);
    this.#show({ status: "outside", failure: failed });
    return failed;
  }

  #show(state: SessionState): void {
    this.#state = state;
    for (const listener of this.#listeners) listener();
  }
}
