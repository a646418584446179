import type { Client, Deferred, Room } from "colyseus";
import type { MemberState } from "./lobby-state.ts";

interface Reservation {
  /** The member's last client that finished its handshake. */
  joinedClient: Client;
  /** One for each token that the member may have. */
  seats: Deferred<Client>[];
  /** The token that the member reconnected with. */
  usedToken?: string;
}

/**
 * Reserves the seats of disconnected members until they reconnect. Each reconnection gets a new token. The old one
 * works until the client acknowledges the new one, because the socket that carries the new one may drop too.
 */
export class Reconnections {
  readonly #room: Room;
  readonly #reservations = new WeakMap<MemberState, Reservation>();
  /** For each client that has not yet acknowledged its new token. */
  readonly #oldTokens = new WeakMap<Client, string>();

  constructor(room: Room) {
    this.#room = room;
  }

  reserve(member: MemberState, client: Client, seconds: number): void {
    const oldToken = this.#oldTokens.get(client);
    // Colyseus reserves nothing for a client that closed during its handshake, so an earlier client is used for that.
    const joinedClient = (oldToken && this.#reservations.get(member)?.joinedClient) || client;
    const reservation: Reservation = { joinedClient, seats: [] };
    this.#reservations.set(member, reservation);

    const allow = (token: string, timeout: number | "manual"): Deferred<Client> => {
      joinedClient.reconnectionToken = token;
      const seat = this.#room.allowReconnection(joinedClient, timeout);
      reservation.seats.push(seat);
      // On timeout, Colyseus calls onLeave.
      seat.then(
        () => (reservation.usedToken ??= token),
        () => {},
      );
      return seat;
    };
    const seat = allow(client.reconnectionToken, seconds);
    if (!oldToken) return;
    const oldSeat = allow(oldToken, "manual");
    seat.catch(() => oldSeat.reject(false));
  }

  /** Ends the reservation of a member who has reconnected. */
  complete(member: MemberState, client: Client): void {
    const reservation = this.#reservations.get(member);
    if (!reservation?.usedToken) return;
    // Rejecting the other token's seat would make Colyseus remove the member.
    for (const seat of reservation.seats) seat.resolve(client);
    this.#oldTokens.set(client, reservation.usedToken);
    // A client's first message is the acknowledgement.
    client.ref.once("message", () => this.#oldTokens.delete(client));
  }

  /** The new token of a connected client whose old token this is, or else the token itself. */
  currentToken(token: string): string {
    return this.#room.clients.find((client) => this.#oldTokens.get(client) === token)?.reconnectionToken ?? token;
  }

  cancel(member: MemberState): void {
    if (!member.connected) for (const seat of this.#reservations.get(member)?.seats ?? []) seat.reject(false);
  }
}
