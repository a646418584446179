import { expect, test } from "vitest";
import { STARTING_WEAPON } from "../../shared/content/parts.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { withPart } from "../../shared/sim/weapons/weapon.ts";
import { memoryStorage } from "../harness/socket-player.ts";
import { EMPTY_MAP, newPlayer, openServer, party, seesMatchRun, shakyRoute, shipOf } from "../harness/socket-scene.ts";
import type { TestServerOptions } from "../harness/test-server.ts";

/** Ada is host, on a route that can fail. Bob's is sound. */
async function duel(options: TestServerOptions = {}) {
  const server = await openServer({ maps: [EMPTY_MAP], ...options });
  const route = await shakyRoute(server.port);
  const storage = memoryStorage();
  const [ada, bob] = [newPlayer(route.url, storage), newPlayer(server.url)];
  await ada.create("Ada", { settings: { fillTo: 0 }, start: true });
  await bob.join("Bob", ada.lobby.code);
  return { server, route, storage, ada, bob, ship: shipOf(server, ada) };
}

test("a dropped connection comes back to the same ship, parts and score, again and again", async () => {
  const { route, ada, bob, ship } = await duel();
  Object.assign(ship, { kills: 3, weapon: withPart(STARTING_WEAPON, "homing") });
  for (let drop = 0; drop < 2; drop++) {
    route.set("cut");
    await expect.poll(() => [ada.room.reconnecting, bob.lobby.members[0]!.connected]).toEqual([true, false]);
    route.set("up");
    await expect.poll(() => [ada.room.reconnecting, bob.lobby.members[0]!.connected]).toEqual([false, true]);
  }
  const { x } = ship;
  ada.fly({ moveX: 1 });
  await expect.poll(() => ship.x).toBeGreaterThan(x + 50);
  expect(ada.view()!.me).toMatchObject({ id: ship.id, kills: 3, weapon: ship.weapon });
});

test("a connection that drops again while it is coming back still keeps its seat", async () => {
  const { route, ada, ship } = await duel();
  route.set("cut");
  await expect.poll(() => ada.room.reconnecting).toBe(true);
  route.set("flapping");
  await expect.poll(() => ada.reason ?? ada.room.reconnecting).toBe(false);
  expect(ada.room.me.ship).toBe(ship.id);
});

test("dropping is no way to escape a death", async () => {
  const { server, route, ada, bob, ship } = await duel();
  route.set("cut");
  const { world } = server.matchOf();
  spawnShip(world, ship, { x: 1200, y: 900 });
  spawnShip(world, shipOf(server, bob), { x: 1000, y: 900 });
  Object.assign(ship, { health: 1, shielded: false });
  bob.fly({ fire: true });
  await expect.poll(() => ship.deaths).toBe(1);
  bob.fly({});
  route.set("up");
  await expect.poll(() => ada.view()?.me?.deaths).toBe(1);
});

test("a reloaded page takes up its seat, and the tab that had it is told", async () => {
  const { server, storage, ada, ship } = await duel();
  const { code } = ada.lobby;
  const reloaded = newPlayer(server.url, storage);
  expect(reloaded.heldCode).toBe(code);
  expect(await reloaded.resume()).toBeNull();
  expect(reloaded.room.me).toMatchObject({ ship: ship.id, id: reloaded.lobby.host });
  await expect.poll(() => ada.reason).toBe("replaced");
  await seesMatchRun(reloaded);
});

test("an absent host is replaced, a seat is given up in the end, and its player is told", async () => {
  const { server, route, ada, bob } = await duel({ timers: { absentHost: 0.1, reconnect: 1 } });
  route.set("cut");
  await expect.poll(() => bob.lobby.host).toBe(bob.room.me.id);
  await expect.poll(() => server.matchOf().world.ships.map(({ name }) => name)).toEqual(["Bob"]);
  route.set("up");
  await expect.poll(() => ada.reason).toBe("lost");
  expect(ada.heldCode).toBeNull();
});

test("a player who is kicked while away cannot come back", async () => {
  const { route, ada, bob } = await duel({ timers: { absentHost: 0 } });
  route.set("cut");
  await expect.poll(() => bob.lobby.host).toBe(bob.room.me.id);
  expect(await bob.request({ type: "kick", member: ada.room.me.id })).toBeNull();
  route.set("up");
  await expect.poll(() => ada.reason).toBe("lost");
});

test("a device that vanishes without closing its socket frees its seat, and notices by itself", async () => {
  const { route, ada, bob } = await duel({ timers: { ping: 1, reconnect: 0.1 } });
  route.set("dead");
  await expect.poll(() => bob.lobby.members.map(({ name }) => name)).toEqual(["Bob"]);
  await expect.poll(() => ada.room.reconnecting).toBe(true);
});

test("a match played alone waits while its player is cut off", async () => {
  const server = await openServer();
  const route = await shakyRoute(server.port);
  const ada = newPlayer(route.url);
  await ada.playSolo("Ada", "holdout");
  const [other] = await party(server.url, ["Other"], { start: true });
  const { code } = ada.lobby;
  route.set("cut");
  await expect.poll(() => server.rooms.get(code)!.clients.length).toBe(0);
  const { tick } = server.matchOf(code).world;
  await seesMatchRun(other);
  expect(server.matchOf(code).world.tick).toBe(tick);
  route.set("up");
  await expect.poll(() => server.matchOf(code).world.tick).toBeGreaterThan(tick);
});

test("when everyone has left or vanished, no room remains", async () => {
  const { server, route, bob } = await duel({ timers: { reconnect: 0.1 } });
  route.set("cut");
  await bob.leave();
  await expect.poll(() => server.rooms.size).toBe(0);
});
