import { expect, onTestFinished, test } from "vitest";
import { ReconnectionStore } from "../../client/session/reconnection-store.ts";
import { fetchMaps, watchRooms } from "../../client/session/server-api.ts";
import { MAX_SPECTATORS, type RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import { ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { invitation } from "../../shared/protocol/lobby/room-codes.ts";
import { freePort } from "../harness/server-process.ts";
import {
  createLobby,
  expectMatchAdvances,
  newPlayer,
  openServer,
  sdkClient,
  shipOf,
  winMatch,
} from "../harness/socket-helpers.ts";

test("Play joins a running Brawl with bots, and the next player takes a bot's seat", async () => {
  const server = await openServer();
  const [ada, bob] = [newPlayer(server.url), newPlayer(server.url)];
  await ada.play("Ada");
  expect(ada.lobby).toMatchObject({ access: "quick", phase: "playing", host: "" });
  await expectMatchAdvances(ada);
  const seats = ada.view()!.ships.length;
  expect(ada.view()!.ships.filter(({ bot }) => bot)).toHaveLength(seats - 1);

  await bob.play("Bob");
  await expect
    .poll(() =>
      ada
        .view()!
        .ships.filter(({ bot }) => !bot)
        .map(({ name }) => name)
        .sort(),
    )
    .toEqual(["Ada", "Bob"]);
  expect(ada.view()!.ships).toHaveLength(seats);
});

test("twenty who press Play at once fill one Brawl and start another", async () => {
  const server = await openServer();
  const players = Array.from({ length: 20 }, () => newPlayer(server.url));
  expect(await Promise.all(players.map((player) => player.play("Same")))).toEqual(Array(20).fill(null));
  expect([...server.rooms.values()].map(({ state }) => new Set(state.members.map(({ name }) => name)).size)).toEqual([
    16, 4,
  ]);
});

test("a quick Brawl's next match starts automatically, on another map", async () => {
  const server = await openServer({ timers: { results: 0.5 } });
  const ada = newPlayer(server.url);
  await ada.play("Ada");
  const { match, lobby } = ada;
  await winMatch(server, ada);
  await expect.poll(() => ada.lobby.phase).toBe("playing");
  expect(ada.match).not.toBe(match);
  await expectMatchAdvances(ada);
  expect(ada.view()!.map.id).toBe(ada.lobby.settings.map);
  expect(ada.view()!.map.id).not.toBe(lobby.settings.map);
  expect(shipOf(server, ada).kills).toBe(0);
});

test("a quick Brawl's bots start easy, and then adjust to the players' results", async () => {
  const server = await openServer({ timers: { results: 0.05 } });
  const ada = newPlayer(server.url);
  await ada.play("Ada");
  const difficulties = [ada.lobby.settings.difficulty];
  for (const kills of [99, 99, 99, 30, 5]) {
    const { world } = server.matchOf();
    await expect.poll(() => world.tick).toBeGreaterThan(0);
    world.ships.find(({ bot }) => !bot)!.kills = kills;
    world.ships.find(({ bot }) => bot)!.kills = 40;
    await expect.poll(() => server.matchOf().world !== world).toBe(true);
    difficulties.push(server.rooms.get(ada.lobby.code)!.state.settings.difficulty);
  }
  expect(difficulties).toEqual(["easy", "normal", "hard", "hard", "hard", "normal"]);
});

test("Holdout alone starts at once and can be paused, until a second player joins", async () => {
  const server = await openServer();
  const [ada, bob] = [newPlayer(server.url), newPlayer(server.url)];
  await ada.playSolo("Ada", "holdout");
  expect(ada.lobby).toMatchObject({ access: "private", phase: "playing", settings: { mode: "holdout" } });
  expect(await ada.request({ type: "pause", paused: true })).toBeNull();
  const { tick } = server.matchOf().world;
  await expect.poll(() => ada.view()?.paused).toBe(true);
  expect(server.matchOf().world.tick).toBe(tick);

  await bob.join("Bob", ada.lobby.code);
  await expectMatchAdvances(bob);
  expect(await ada.request({ type: "pause", paused: true })).toBe("cannot-pause");
});

test("the room list shows public lobbies, and a private one is reached only by its code or link", async () => {
  const { url } = await openServer();
  let listed: RoomListing[] | null = null;
  onTestFinished(watchRooms(url, (rooms) => (listed = rooms)));
  const [ada] = await createLobby(url, ["Ada", "Bob"], { settings: { mode: "holdout" } });
  const { code } = ada.lobby;
  const mapName = (await fetchMaps(url, "api/maps"))!.find(({ id }) => id === ada.lobby.settings.map)!.name;
  await expect
    .poll(() => listed)
    .toMatchObject([
      { code, hostName: "Ada", mode: "holdout", mapName, phase: "gathering", players: 2, maxPlayers: 8 },
    ]);

  await ada.request({ type: "access", access: "private" });
  const cy = newPlayer(url);
  expect((await cy.join("Cy", code, { listed: true }))?.reason).toBe("private");
  expect(await cy.join("Cy", ` ${invitation(url, code.toLowerCase())} `)).toBeNull();
  await expect.poll(() => listed).toEqual([]);
});

test("a full room accepts spectators, up to the spectator limit", async () => {
  const { url } = await openServer();
  const [host] = await createLobby(url, Array(8).fill("Pilot"), { settings: { mode: "holdout" } });
  const enter = async (spectate: boolean) =>
    (await newPlayer(url).join("Late", host!.lobby.code, { spectate }))?.reason;
  expect(await enter(false)).toBe("full");
  for (let count = 0; count < MAX_SPECTATORS; count++) expect(await enter(true)).toBeUndefined();
  expect([await enter(true), await enter(false)]).toEqual(["packed", "packed"]);
});

test("a mistyped code, an unknown one, an ended room and a missing map each have their own reason", async () => {
  const server = await openServer();
  const [ada] = await createLobby(server.url, ["Ada"]);
  const { code } = ada.lobby;
  await ada.leave();
  await expect.poll(() => server.rooms.size).toBe(0);
  expect((await ada.join("Ada", "hello"))?.reason).toBe("bad-code");
  expect((await ada.join("Ada", "BBBBBB"))?.reason).toBe("unknown");
  expect((await ada.join("Ada", code))?.reason).toBe("ended");
  expect((await ada.create("Ada", { settings: { map: "atlantis" } }))?.reason).toBe("no-map");
  expect(ada.reason).toBe("no-map");
});

test("a page built from other rules than the server's is told to reload", async () => {
  const { url } = await openServer({ version: "new" });
  await expect(sdkClient(url, (client) => client.joinOrCreate(ROOM_TYPE, { version: "old", name: 5 }))).rejects.toThrow(
    "outdated",
  );
  await sdkClient(url, (client) => client.joinOrCreate(ROOM_TYPE, { version: "new" }));
});

test("a server that is down is reported as unreachable", async () => {
  const url = `http://127.0.0.1:${await freePort()}/`;
  expect(await newPlayer(url).play("Ada")).toEqual({
    reason: "unreachable",
  });
  expect(await fetchMaps(url, "api/maps")).toBeNull();
});

test("a room list that is over the requests limit says so", async () => {
  const { url } = await openServer({ limits: { requests: 1 } });
  await fetchMaps(url, "api/maps");
  expect(await new Promise((resolve) => onTestFinished(watchRooms(url, resolve)))).toBe("too-fast");
});

test("a player who leaves while still joining does not stay in the room", async () => {
  const server = await openServer();
  const [ada] = await createLobby(server.url, ["Ada"]);
  const bob = newPlayer(server.url);
  const joining = bob.join("Bob", ada.lobby.code);
  await bob.leave();
  await joining;
  await expect.poll(() => ada.room.chat.at(-1)).toMatchObject({ notice: "left", name: "Bob" });
  expect(bob.state).toEqual({ status: "outside", failure: null });
  expect(bob.reconnectCode).toBeNull();
});

test("a room of another build is not listed, joined or reconnected to after a reload", async () => {
  const server = await openServer();
  const tab = new Map<string, string>();
  const storage = { getItem: (key) => tab.get(key) ?? null, setItem: (key, value) => void tab.set(key, value) };
  const ada = newPlayer(server.url, storage);
  await ada.play("Ada");
  const old = server.rooms.get(ada.lobby.code)!;
  await old.setMetadata({ ...old.metadata, version: "old" });

  expect(await (await fetch(`${server.url}api/rooms`)).text()).not.toContain(ada.lobby.code);
  await expect(sdkClient(server.url, (client) => client.joinById(ada.lobby.code, {}))).rejects.toThrow("shutting-down");
  const bob = newPlayer(server.url);
  await bob.play("Bob");
  expect(bob.lobby.code).not.toBe(ada.lobby.code);

  expect(new ReconnectionStore(storage).token).toContain(ada.lobby.code);
  tab.set("emberdeep.seat", JSON.stringify({ ...JSON.parse(tab.get("emberdeep.seat")!), rules: "old" }));
  expect(new ReconnectionStore(storage).token).toBeNull();
});
