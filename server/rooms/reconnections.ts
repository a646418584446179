import type { Client, ClientPrivate, Deferred, Room } from "colyseus";
import type { MemberState } from "./lobby-state.ts";

/** The seats of a room's members whose connections have dropped. */
export class Reconnections {
  readonly #room: Room;
  readonly #lastHeld = new WeakMap<MemberState, { seat: Deferred<Client>; token: string }>();

  constructor(room: Room) {
    this.#room = room;
  }

  hold(member: MemberState, client: Client, seconds: number): void {
    // Colyseus holds nothing for a socket that dies in its handshake, even that of a member who was coming back.
    if (this.#lastHeld.has(member)) (client as Client & ClientPrivate)._enqueuedMessages = undefined;
    const seat = this.#room.allowReconnection(client, seconds);
    // When the wait ends in vain, Colyseus calls onLeave.
    seat.catch(() => {});
    this.#lastHeld.set(member, { seat, token: client.reconnectionToken });
  }

  /** A member keeps one token for their whole stay, since a new one could be lost with the socket that carried it. */
  handBack(member: MemberState, client: Client): void {
    client.reconnectionToken = this.#lastHeld.get(member)?.token ?? client.reconnectionToken;
  }

  giveUp(member: MemberState): void {
    if (!member.connected) this.#lastHeld.get(member)?.seat.reject(false);
  }
}
