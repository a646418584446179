import { expect, test } from "vitest";
import { loadMaps } from "../../server/maps/library.ts";
import { createLobby, expectMatchAdvances, openServer, winMatch } from "../harness/socket-helpers.ts";

test("a running match keeps its map, the next has the new version, and a removed map gives way to the first", async () => {
  const server = await openServer();
  const listed = async () => (await fetch(new URL("api/maps", server.url))).json();
  const [first, second] = await listed();
  const [ada] = await createLobby(server.url, ["Ada"], { settings: { map: second.id } });
  const playNext = async () => {
    await winMatch(server, ada);
    await ada.request({ type: "ready", ready: true });
  };
  await ada.request({ type: "start" });
  await expectMatchAdvances(ada);

  server.setMaps([first, { ...second, name: "Edited" }]);
  expect((await listed()).map(({ name }) => name)).toEqual([first.name, "Edited"]);
  expect(server.matchOf().world.map.name).toBe(second.name);
  await playNext();
  await expect.poll(() => server.matchOf().world.map.name).toBe("Edited");
  await expect.poll(() => ada.lobby.phase).toBe("playing");
  await expectMatchAdvances(ada);

  server.setMaps([first]);
  await playNext();
  await expect.poll(() => [server.matchOf().world.map.id, ada.lobby.settings.map]).toEqual([first.id, first.id]);
});

test("a lobby's seats follow its map's file, and a running match keeps its seats", async () => {
  const large = loadMaps().maps.find(({ id }) => id === "great-vault");
  const withSpawns = (count) => [{ ...large, spawns: large.spawns.slice(0, count) }];
  const server = await openServer({ maps: [large] });
  const [ada] = await createLobby(server.url, ["Ada"], { settings: { fillTo: 30 } });
  expect(ada.lobby.seats).toBe(64);

  server.setMaps(withSpawns(20));
  await expect.poll(() => [ada.lobby.seats, ada.lobby.settings.fillTo]).toEqual([20, 20]);
  await ada.request({ type: "configure", settings: { fillTo: 0 } });
  await ada.request({ type: "start" });
  await expectMatchAdvances(ada);
  server.setMaps(withSpawns(24));
  expect(server.rooms.get(ada.lobby.code).state.seats).toBe(20);
  await winMatch(server, ada);
  await expect.poll(() => ada.lobby.seats).toBe(24);
});
