// Helpers for Vitest's socket tests. Whatever they open is closed when the test ends.

import { Client, type Room } from "colyseus.js";
import { expect, onTestFinished } from "vitest";
import type { TabStorage } from "../../client/session/reconnection-store.ts";
import type { CreateOptions } from "../../shared/protocol/lobby/messages.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import { shipById } from "../../shared/sim/world/world.ts";
import { SocketPlayer } from "./socket-player.ts";
import { startTestServer, type TestServer, type TestServerOptions } from "./test-server.ts";

export async function openServer(options: TestServerOptions = {}) {
  const server = await startTestServer({ ...options, timers: { countdown: 0.1, ...options.timers } });
  onTestFinished(() => server.stop());
  return server;
}

export function newPlayer(url: string, storage?: TabStorage): SocketPlayer {
  const player = new SocketPlayer(url, storage);
  onTestFinished(() => player.leave());
  return player;
}

/** Creates a lobby with no bots. The first name is its host, and the others join it. */
export async function createLobby<const Names extends string[]>(
  url: string,
  names: Names,
  options: CreateOptions = {},
) {
  const players = names.map(() => newPlayer(url));
  const host = players[0]!;
  expect(await host.create(names[0]!, { ...options, settings: { fillTo: 0, ...options.settings } })).toBeNull();
  for (const [index, guest] of players.entries()) {
    if (guest !== host) expect(await guest.join(names[index]!, host.lobby.code)).toBeNull();
  }
  await expect.poll(() => players.every((player) => player.lobby.members.length === names.length)).toBe(true);
  return players as { [Index in keyof Names]: SocketPlayer };
}

/** Waits until the player has seen a quarter of a second more of the match. */
export async function expectMatchAdvances(player: SocketPlayer): Promise<void> {
  await expect.poll(() => player.view()).not.toBeNull();
  const from = player.view()!.tick;
  await expect.poll(() => player.view()?.tick).toBeGreaterThan(from + 15);
}

/** A plain colyseus.js client, for sending messages that the page never sends. */
export async function sdkClient(url: string, enter: (client: Client) => Promise<Room>) {
  const room = await enter(new Client(url));
  const connection = { room, channel: -1, snapshots: [] as Uint8Array[], closed: false };
  room.reconnection.enabled = false;
  room.onLeave(() => (connection.closed = true));
  room.onMessage("*", (type, message) => {
    if (type === "match") connection.channel = message?.channel;
    if (typeof type === "number") connection.snapshots.push(message);
  });
  onTestFinished(() => room.connection.close());
  await expect.poll(() => room.state?.code).toBeTruthy();
  return connection;
}

export function shipOf(server: TestServer, player: SocketPlayer): Ship {
  return shipById(server.matchOf(player.lobby.code).world, player.room.me.ship)!;
}

/** Ends the player's free-for-all, with them as its winner. */
export async function winMatch(server: TestServer, player: SocketPlayer): Promise<void> {
  shipOf(server, player).kills = 99;
  await expect.poll(() => player.lobby.phase).toBe("results");
}
