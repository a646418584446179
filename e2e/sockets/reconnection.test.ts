import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { STARTING_WEAPON } from "../../shared/content/parts.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { withPart } from "../../shared/sim/weapons/weapon.ts";
import { EMPTY_MAP } from "../harness/empty-map.ts";
import { startFaultyProxy } from "../harness/faulty-proxy.ts";
import { createLobby, expectMatchAdvances, newPlayer, openServer, shipOf } from "../harness/socket-helpers.ts";
import { memoryStorage } from "../harness/socket-player.ts";
import type { TestServer, TestServerOptions } from "../harness/test-server.ts";

/** Ada is the host, and connects through a proxy that can fail. Bob connects directly. */
async function startTwoPlayerMatch(options: TestServerOptions = {}) {
  const server = await openServer({ maps: [EMPTY_MAP], ...options });
  const proxy = await startFaultyProxy(server.port);
  const storage = memoryStorage();
  const [ada, bob] = [newPlayer(proxy.url, storage), newPlayer(server.url)];
  await ada.create("Ada", { settings: { fillTo: 0 }, start: true });
  await bob.join("Bob", ada.lobby.code);
  return { server, proxy, storage, ada, bob, ship: shipOf(server, ada) };
}

test("a player keeps the same ship, parts and score over repeated reconnections", async () => {
  const { proxy, ada, bob, ship } = await startTwoPlayerMatch();
  Object.assign(ship, { kills: 3, weapon: withPart(STARTING_WEAPON, "homing") });
  for (let drop = 0; drop < 2; drop++) {
    proxy.set("closed");
    await expect.poll(() => [ada.room.reconnecting, bob.lobby.members[0]!.connected]).toEqual([true, false]);
    proxy.set("up");
    await expect.poll(() => [ada.room.reconnecting, bob.lobby.members[0]!.connected]).toEqual([false, true]);
  }
  const { x } = ship;
  ada.fly({ moveX: 1 });
  await expect.poll(() => ship.x).toBeGreaterThan(x + 50);
  expect(ada.view()!.me).toMatchObject({ id: ship.id, kills: 3, weapon: ship.weapon });
});

test("a connection that drops again while reconnecting still keeps its seat", async () => {
  const { proxy, ada, ship } = await startTwoPlayerMatch();
  proxy.set("closed");
  await expect.poll(() => ada.room.reconnecting).toBe(true);
  proxy.set("drop-handshake");
  await expect.poll(() => ada.reason ?? ada.room.reconnecting).toBe(false);
  expect(ada.room.me.ship).toBe(ship.id);
});

test("each reconnection replaces the token, and the old one no longer works", async () => {
  const { server, proxy, storage, ada } = await startTwoPlayerMatch();
  const before = storage.getItem("emberdeep.seat")!;
  proxy.set("closed");
  await expect.poll(() => ada.room.reconnecting).toBe(true);
  proxy.set("up");
  await expect.poll(() => ada.room.reconnecting).toBe(false);
  const copy = () => newPlayer(server.url, { getItem: () => before, setItem() {} });
  expect((await copy().resume())?.reason).toBe("lost");
  proxy.set("closed");
  await expect.poll(() => server.rooms.get(ada.lobby.code)!.clients.length).toBe(1);
  expect((await copy().resume())?.reason).toBe("lost");
});

/** Reconnects as far as receiving the new token, and never acknowledges it. */
async function reconnectWithoutAcknowledging(server: TestServer, fullToken: string) {
  const [code, reconnectionToken] = fullToken.split(":");
  const { processId, sessionId } = await fetch(`${server.url}matchmake/reconnect/${code}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ reconnectionToken }),
  }).then((response) => response.json());
  const query = new URLSearchParams({ sessionId, reconnectionToken });
  const socket = new WebSocket(`ws://127.0.0.1:${server.port}/${processId}/${code}?${query}`);
  onTestFinished(() => socket.terminate());
  const [message] = await once(socket, "message");
  return { socket, issued: `${code}:${message.toString("utf8", 2, 2 + message[1])}` };
}

test.each([
  ["old", "closed"],
  ["new", "closed"],
  ["old", "still open"],
  ["new", "still open"],
])("after two unfinished reconnections, the %s token works while the last socket is %s", async (kept, state) => {
  const { server, storage, ada, bob, ship } = await startTwoPlayerMatch();
  const stored = JSON.parse(storage.getItem("emberdeep.seat")!);
  for (let attempt = 0; attempt < 2; attempt++) {
    const { socket, issued } = await reconnectWithoutAcknowledging(server, stored.token);
    expect(issued).not.toBe(stored.token);
    if (kept === "new") stored.token = issued;
    if (state !== "closed") continue;
    socket.terminate();
    await expect.poll(() => server.rooms.get(bob.lobby.code)!.clients.length).toBe(1);
  }
  await expect.poll(() => ada.reason).toBe("replaced");
  const reloaded = newPlayer(server.url, { getItem: () => JSON.stringify(stored), setItem() {} });
  expect(await reloaded.resume()).toBeNull();
  expect(reloaded.room.me.ship).toBe(ship.id);
  await Promise.all([reloaded.leave(), bob.leave()]);
  await expect.poll(() => server.rooms.size).toBe(0);
});

test("a seat expires after an unfinished reconnection, and its room closes", async () => {
  const { server, storage, bob } = await startTwoPlayerMatch({ timers: { reconnect: 0.5 } });
  const { socket } = await reconnectWithoutAcknowledging(server, JSON.parse(storage.getItem("emberdeep.seat")!).token);
  socket.terminate();
  await bob.leave();
  await expect.poll(() => server.rooms.size).toBe(0);
});

test("the countdown starts when the only player left, who is ready, reconnects", async () => {
  const server = await openServer({ timers: { countdown: 60 } });
  const proxy = await startFaultyProxy(server.port);
  const [ada, bob] = [newPlayer(proxy.url), newPlayer(server.url)];
  await ada.create("Ada", {});
  await bob.join("Bob", ada.lobby.code);
  await ada.request({ type: "ready", ready: true });
  proxy.set("closed");
  await expect.poll(() => bob.lobby.members[0]!.connected).toBe(false);
  await bob.leave();
  proxy.set("up");
  await expect.poll(() => ada.lobby.members.length).toBe(1);
  expect(ada.lobby.phase).toBe("countdown");
});

test("a disconnected player's ship can still be killed", async () => {
  const { server, proxy, ada, bob, ship } = await startTwoPlayerMatch();
  proxy.set("closed");
  const { world } = server.matchOf();
  spawnShip(world, ship, { x: 1200, y: 900 });
  spawnShip(world, shipOf(server, bob), { x: 1000, y: 900 });
  Object.assign(ship, { health: 1, shielded: false });
  bob.fly({ fire: true });
  await expect.poll(() => ship.deaths).toBe(1);
  bob.fly({});
  proxy.set("up");
  await expect.poll(() => ada.view()?.me?.deaths).toBe(1);
});

test("a reloaded page resumes its seat, and the old tab is told that it was replaced", async () => {
  const { server, storage, ada, ship } = await startTwoPlayerMatch();
  const { code } = ada.lobby;
  const reloaded = newPlayer(server.url, storage);
  expect(reloaded.reconnectCode).toBe(code);
  expect(await reloaded.resume()).toBeNull();
  expect(reloaded.room.me).toMatchObject({ ship: ship.id, id: reloaded.lobby.host });
  await expect.poll(() => ada.reason).toBe("replaced");
  await expectMatchAdvances(reloaded);
});

test("an absent host is replaced, their seat expires, and they are told that it is lost", async () => {
  const { server, proxy, ada, bob } = await startTwoPlayerMatch({ timers: { absentHost: 0.1, reconnect: 1 } });
  proxy.set("closed");
  await expect.poll(() => bob.lobby.host).toBe(bob.room.me.id);
  await expect.poll(() => server.matchOf().world.ships.map(({ name }) => name)).toEqual(["Bob"]);
  proxy.set("up");
  await expect.poll(() => ada.reason).toBe("lost");
  expect(ada.reconnectCode).toBeNull();
});

test("a player who is kicked while disconnected cannot reconnect", async () => {
  const { proxy, ada, bob } = await startTwoPlayerMatch({ timers: { absentHost: 0 } });
  proxy.set("closed");
  await expect.poll(() => bob.lobby.host).toBe(bob.room.me.id);
  expect(await bob.request({ type: "kick", member: ada.room.me.id })).toBeNull();
  proxy.set("up");
  await expect.poll(() => ada.reason).toBe("lost");
});

test("both ends detect a stalled connection, and the server frees its seat", async () => {
  const { proxy, ada, bob } = await startTwoPlayerMatch({ timers: { ping: 1, reconnect: 0.1 } });
  proxy.set("stalled");
  await expect.poll(() => bob.lobby.members.map(({ name }) => name)).toEqual(["Bob"]);
  await expect.poll(() => ada.room.reconnecting).toBe(true);
});

test("a solo match pauses while its player is disconnected", async () => {
  const server = await openServer();
  const proxy = await startFaultyProxy(server.port);
  const ada = newPlayer(proxy.url);
  await ada.playSolo("Ada", "holdout");
  const [other] = await createLobby(server.url, ["Other"], { start: true });
  const { code } = ada.lobby;
  proxy.set("closed");
  await expect.poll(() => server.rooms.get(code)!.clients.length).toBe(0);
  const { tick } = server.matchOf(code).world;
  await expectMatchAdvances(other);
  expect(server.matchOf(code).world.tick).toBe(tick);
  proxy.set("up");
  await expect.poll(() => server.matchOf(code).world.tick).toBeGreaterThan(tick);
});

test("when everyone has left or timed out, no room remains", async () => {
  const { server, proxy, bob } = await startTwoPlayerMatch({ timers: { reconnect: 0.1 } });
  proxy.set("closed");
  await bob.leave();
  await expect.poll(() => server.rooms.size).toBe(0);
});
