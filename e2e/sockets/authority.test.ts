import { expect, test } from "vitest";
import { SHIP } from "../../shared/content/ship.ts";
import { TICK_MS } from "../../shared/core/time.ts";
import type { Match } from "../../shared/match/match.ts";
import { writeInputs } from "../../shared/protocol/input-packet.ts";
import { ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { MAX_REWIND_TICKS } from "../../shared/sim/world/net-timing.ts";
import { EMPTY_MAP } from "../harness/empty-map.ts";
import {
  createLobby,
  expectMatchAdvances,
  newPlayer,
  openServer,
  sdkClient,
  shipOf,
} from "../harness/socket-helpers.ts";

function afterEachTick(match: Match, callback: () => void): void {
  const advance = match.advance.bind(match);
  match.advance = (inputs) => {
    const events = advance(inputs);
    callback();
    return events;
  };
}

test("the server ticks 60 times for each second", async () => {
  const times: number[] = [];
  const server = await openServer({
    maps: [EMPTY_MAP],
    prepare: (match) => afterEachTick(match, () => times.push(performance.now())),
  });
  const startedAt = performance.now();
  await createLobby(server.url, ["Ada"], { start: true });
  await expect.poll(() => times.length).toBeGreaterThan(150);
  // A busy machine can only lose ticks. So ticks must never run ahead, and the fastest 30 must take half a second.
  expect(times.length).toBeLessThanOrEqual((times.at(-1)! - startedAt) / TICK_MS);
  expect(Math.min(...times.slice(30).map((time, index) => time - times[index]!))).toBeLessThan(501);
});

test("a client that sends three times the inputs moves and fires no faster", async () => {
  const server = await openServer({ maps: [EMPTY_MAP] });
  const [honest] = await createLobby(server.url, ["Honest"], { start: true });
  const cheat = await sdkClient(server.url, (client) => client.joinById(honest.lobby.code, { name: "Cheat" }));
  const match = server.matchOf();
  const { world } = match;
  const ships = [...world.ships];
  for (const [index, ship] of ships.entries()) spawnShip(world, ship, { x: 100, y: 400 + index * 1000 });
  const intent = { ...idle(), moveX: 1, fire: true };
  honest.fly(intent);

  let firstTick = world.tick;
  const records = ships.map(() => ({ x: 100, fastest: 0, shots: [] as number[] }));
  afterEachTick(match, () => {
    for (let count = 0; count < 3; count++) {
      const packet = writeInputs({ firstTick: ++firstTick, inputs: [{ ...intent, delay: 0 }] });
      cheat.room.sendBytes(cheat.channel, packet);
    }
    for (const [index, ship] of ships.entries()) {
      const record = records[index]!;
      record.fastest = Math.max(record.fastest, ship.x - record.x);
      record.x = ship.x;
      if (world.launches.some(({ source }) => source.by === ship.id)) record.shots.push(world.tick);
    }
  });
  await expect.poll(() => records.every(({ x, shots }) => x > 800 && shots.length > 5)).toBe(true);
  const [fair, unfair] = records.map(({ fastest, shots }) => ({
    fastest,
    shortestGap: Math.min(...shots.slice(1).map((tick, index) => tick - shots[index]!)),
  }));
  expect(unfair!.fastest).toBeLessThanOrEqual(SHIP.speed / 60 + 0.01);
  expect(unfair!.shortestGap).toBeGreaterThanOrEqual(fair!.shortestGap);
});

test("NaN, huge values and unknown messages harm neither the room nor the other players", async () => {
  const server = await openServer({ maps: [EMPTY_MAP] });
  const [ada] = await createLobby(server.url, ["Ada"], { start: true });
  const { room, channel } = await sdkClient(server.url, (client) => client.joinById(ada.lobby.code));
  for (const invalid of [Number.NaN, Number.POSITIVE_INFINITY, -1e308, 2 ** 53]) {
    room.sendBytes(channel, new Uint8Array(Float64Array.of(invalid, invalid, invalid).buffer));
    expect(await room.request("command", { type: "build", kind: "basic", x: invalid, y: invalid })).toBe(
      "not-understood",
    );
    expect(await room.request("command", { type: "choose", index: invalid })).toBe("not-understood");
  }
  room.send("teleport", { x: 1, y: 1 });
  room.send("x".repeat(2000));
  await expect(room.request("constructor")).rejects.toThrow();
  await expectMatchAdvances(ada);
  expect(server.matchOf().world.ships.map(({ x, y, aim, health }) => Number.isFinite(x + y + aim) && health)).toEqual([
    100, 100,
  ]);
});

test("a client's options never reach the room", async () => {
  const server = await openServer();
  const options = { code: "BBBBBB", access: "quick", settings: { fillTo: 200 } };
  const { room } = await sdkClient(server.url, (client) =>
    client.create(ROOM_TYPE, { options, services: null, maxClients: 1 }),
  );
  expect(room.roomId).not.toBe("BBBBBB");
  expect(room.state.toJSON()).toMatchObject({ access: "public", settings: { fillTo: 6 } });
});

test("sixteen socket clients fight a match to its end and agree on the result, and no room remains", async () => {
  const server = await openServer({ maps: [EMPTY_MAP] });
  const players = await createLobby(server.url, Array(16).fill("Pilot"), { start: true });
  const { world } = server.matchOf();
  const { killTarget } = world.mode.status as { killTarget: number };
  // Place the ships in pairs that face each other, each one kill from winning.
  for (const [index, player] of players.entries()) {
    const ship = shipOf(server, player);
    spawnShip(world, ship, { x: 1000 + (index % 2) * 200, y: 200 + (index >> 1) * 200 });
    ship.kills = killTarget - 1;
    player.fly({ aim: (index % 2) * Math.PI, fire: true });
  }
  await expect
    .poll(() => players.every((player) => player.lobby.phase === "results" && player.view()?.status.over))
    .toBe(true);

  const table = (ships: readonly { name: string; kills: number; deaths: number }[]) =>
    ships.map(({ name, kills, deaths }) => `${name}: ${kills} and ${deaths}`).sort();
  expect(world.ships.some(({ kills }) => kills === killTarget)).toBe(true);
  for (const player of players) {
    expect(player.view()!.status).toEqual(world.mode.status);
    expect(table(player.view()!.ships)).toEqual(table(world.ships));
  }
  await Promise.all(players.map((player) => player.leave()));
  await expect.poll(() => server.rooms.size).toBe(0);
});

test("added latency delays every round trip", async () => {
  const server = await openServer({ maps: [EMPTY_MAP], latencyMs: 200 });
  const [ada] = await createLobby(server.url, ["Ada"], { start: true });
  const sentAt = performance.now();
  await ada.request({ type: "chat", text: "ping" });
  expect(performance.now() - sentAt).toBeGreaterThan(195);
  await expectMatchAdvances(ada);
});

test("an overloaded server refuses new matches, and still lets players join running ones", async () => {
  const spin = new Int32Array(new SharedArrayBuffer(4));
  const server = await openServer({
    maps: [EMPTY_MAP],
    limits: { load: 75 },
    prepare: (match) => afterEachTick(match, () => Atomics.wait(spin, 0, 0, TICK_MS * 0.85)),
  });
  const [waiting] = await createLobby(server.url, ["Waiting"]);
  const [ada] = await createLobby(server.url, ["Ada"], { start: true });
  const bob = newPlayer(server.url);
  await expect.poll(async () => (await bob.create("Bob", {}))?.reason, { interval: 500 }).toBe("busy");
  expect(await waiting.request({ type: "ready", ready: true })).toBe("busy");
  expect(await bob.join("Bob", ada.lobby.code)).toBeNull();
});

test.each([0, 150])(
  "at %d ms of ping, a client that claims the longest delay gets what the server timed, plus four ticks",
  async (latencyMs) => {
    const server = await openServer({ maps: [EMPTY_MAP], latencyMs });
    const [honest] = await createLobby(server.url, ["Honest"], { start: true });
    const liar = await sdkClient(server.url, (client) => client.joinById(honest.lobby.code, { name: "Liar" }));
    const match = server.matchOf();
    const { world } = match;
    const inputs = [{ ...idle(), delay: MAX_REWIND_TICKS }];
    afterEachTick(match, () => liar.room.sendBytes(liar.channel, writeInputs({ firstTick: world.tick + 12, inputs })));
    // A busy machine makes some pings slow, so this waits for a quiet stretch.
    const beyondPing = () => world.ships[1].delay - latencyMs / TICK_MS;
    await expect.poll(() => beyondPing() > 3.8 && beyondPing() < 8, { timeout: 50_000 }).toBe(true);
  },
);
