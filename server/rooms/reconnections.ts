import type { Client, ClientPrivate, Deferred, Room } from "colyseus";
import type { MemberState } from "./lobby-state.ts";

/** Reserves the seats of disconnected members until they reconnect. */
export class Reconnections {
  readonly #room: Room;
  readonly #reservations = new WeakMap<MemberState, { seat: Deferred<Client>; token: string }>();

  constructor(room: Room) {
    this.#room = room;
  }

  reserve(member: MemberState, client: Client, seconds: number): void {
    // Colyseus refuses reconnection for a socket that closed during its handshake, even if that member was
    // reconnecting.
    if (this.#reservations.has(member)) (client as Client & ClientPrivate)._enqueuedMessages = undefined;
    const seat = this.#room.allowReconnection(client, seconds);
    // On timeout, Colyseus calls onLeave.
    seat.catch(() => {});
    this.#reservations.set(member, { seat, token: client.reconnectionToken });
  }

  /** A member keeps the same token until they leave, because a new one is lost if the socket that carries it drops. */
  restoreToken(member: MemberState, client: Client): void {
    client.reconnectionToken = this.#reservations.get(member)?.token ?? client.reconnectionToken;
  }

  cancel(member: MemberState): void {
    if (!member.connected) this.#reservations.get(member)?.seat.reject(false);
  }
}
