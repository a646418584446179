import { EventEmitter } from "node:events";
import { vi } from "vitest";
import { matchMaker, Protocol } from "../../server/core/colyseus.ts";
import type { SeatOptions } from "../../server/results/profile-id.ts";
import type { GameRoom, RoomOptions } from "../../server/rooms/game-room.ts";
import { ACTIVITY_MESSAGE, type RequestType, ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";

// After the server's own import of Colyseus, which removes its side effects.
const { connectClientToRoom, Room, WebSocketClient } = await import("colyseus");

/** A socket that discards what the server sends. */
class MemorySocket extends EventEmitter {
  readyState = 1;

  send(): void {}

  close(code = 1006): void {
    this.readyState = 3;
    this.emit("close", code);
  }
}

export type MemoryClient = InstanceType<typeof WebSocketClient>;

const realSetImmediate = setImmediate;

/** With `setImmediate`, which the tick scheduler waits for: without it, a wait of any length runs only a few ticks. */
export function useFakeClock(): void {
  vi.useFakeTimers({
    toFake: ["setTimeout", "clearTimeout", "setInterval", "clearInterval", "setImmediate", "Date", "performance"],
  });
}

/** Lets Colyseus's promises settle. */
export const settle = () => new Promise((resolve) => realSetImmediate(resolve));

/**
 * A real room of the running server, joined through Colyseus but with no network. With Vitest's fake timers, it ticks
 * only when a test says so.
 */
export async function openMemoryRoom(options: RoomOptions) {
  const onMessage = vi.spyOn(Room.prototype, "onMessage");
  const record = await matchMaker.handleCreateRoom(ROOM_TYPE, { options });
  const handlers = new Map(onMessage.mock.calls);
  onMessage.mockRestore();
  const room = matchMaker.getLocalRoomById(record.roomId) as GameRoom;

  async function connect(sessionId: string, reconnectionToken?: string): Promise<MemoryClient> {
    const client = new WebSocketClient(sessionId, new MemorySocket());
    await connectClientToRoom(room, client, {}, { reconnectionToken, skipHandshake: true });
    return client;
  }
  const send = (client: MemoryClient, code: number) => client.ref.emit("message", Buffer.from([code]));

  return {
    room,
    join: async (joinOptions: SeatOptions) => connect((await matchMaker.reserveSeatFor(record, joinOptions)).sessionId),
    /** Null if the room refuses the token. */
    async reconnect(token: string) {
      const sessionId = room.checkReconnectionToken(token);
      return sessionId ? connect(sessionId, token) : null;
    },
    acknowledge: (client: MemoryClient) => send(client, Protocol.JOIN_ROOM),
    leave: (client: MemoryClient) => send(client, Protocol.LEAVE_ROOM),
    drop: (client: MemoryClient) => client.ref.close(),
    touch: (client: MemoryClient) => handlers.get(ACTIVITY_MESSAGE)(client),
    request: (client: MemoryClient, type: RequestType, message: unknown): Refusal =>
      handlers.get(type)(client, message),
  };
}

export type MemoryRoom = Awaited<ReturnType<typeof openMemoryRoom>>;
