// Set-ups for Vitest's socket tests. Whatever they open is closed when the test ends.

import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { Client, type Room } from "colyseus.js";
import { expect, onTestFinished } from "vitest";
import type { SeatStorage } from "../../client/session/reconnection-store.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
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

export function newPlayer(url: string, storage?: SeatStorage): SocketPlayer {
  const player = new SocketPlayer(url, storage);
  onTestFinished(() => player.leave());
  return player;
}

/** A lobby with no bots, made by the first of these and joined by the rest. */
export async function party<const Names extends string[]>(url: string, names: Names, options: CreateOptions = {}) {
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
export async function seesMatchRun(player: SocketPlayer): Promise<void> {
  await expect.poll(() => player.view()).not.toBeNull();
  const from = player.view()!.tick;
  await expect.poll(() => player.view()?.tick).toBeGreaterThan(from + 15);
}

/** colyseus.js as it comes, for saying what the page never would. */
export async function bareClient(url: string, enter: (client: Client) => Promise<Room>) {
  const room = await enter(new Client(url));
  const bare = { room, channel: -1, snapshots: [] as Uint8Array[], closed: false };
  room.reconnection.enabled = false;
  room.onLeave(() => (bare.closed = true));
  room.onMessage("*", (type, message) => {
    if (type === "match") bare.channel = message?.channel;
    if (typeof type === "number") bare.snapshots.push(message);
  });
  onTestFinished(() => room.connection.close());
  await expect.poll(() => room.state?.code).toBeTruthy();
  return bare;
}

/**
 * A way to the server that can be `cut` (sockets close) or go `dead` (nothing is said), and come back `up`.
 * When `flapping`, it is up except that the next game socket dies just as the server answers it.
 */
export async function shakyRoute(port: number) {
  let condition: "up" | "cut" | "dead" | "flapping" = "up";
  const sockets = new Set<Socket>();
  const relay = createServer((near) => {
    if (condition === "cut" || condition === "dead") return void near.destroy();
    const far = connect(port, "127.0.0.1");
    for (const socket of [near, far]) sockets.add(socket.on("error", () => {}));
    far.on("data", (chunk) => {
      if (condition !== "flapping" || !chunk.includes("101 Switching Protocols")) return;
      for (const socket of [near, far]) socket.destroy();
      condition = "up";
    });
    near.pipe(far).pipe(near);
  }).listen(0, "127.0.0.1");
  await once(relay, "listening");
  function set(next: typeof condition) {
    condition = next;
    if (next === "cut") for (const socket of sockets) socket.destroy();
    if (next === "dead") for (const socket of sockets) socket.unpipe();
  }
  onTestFinished(() => {
    set("cut");
    relay.close();
  });
  return { url: `http://127.0.0.1:${(relay.address() as AddressInfo).port}/`, set };
}

export function shipOf(server: TestServer, player: SocketPlayer): Ship {
  return shipById(server.matchOf(player.lobby.code).world, player.room.me.ship)!;
}

/** Ends the player's free-for-all, with them as its winner. */
export async function win(server: TestServer, player: SocketPlayer): Promise<void> {
  shipOf(server, player).kills = 99;
  await expect.poll(() => player.lobby.phase).toBe("results");
}

/** A walled box with nothing in it, so that ships meet only what a test puts there. */
export const EMPTY_MAP: ArenaMap = {
  id: "empty",
  name: "Empty",
  width: 6000,
  height: 1800,
  palette: "ember",
  modes: ["brawl"],
  walls: [],
  spawns: Array.from({ length: 8 }, (_, index) => ({ x: 200, y: 200 + index * 200, team: null })),
  pads: [],
  roosts: [],
  sentries: [],
  core: null,
  paths: [],
};
