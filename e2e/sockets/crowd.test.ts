import { expect, test } from "vitest";
import { loadMaps } from "../../server/maps/library.ts";
import { kill } from "../../shared/sim/lifecycle/damage.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { createLobby, newPlayer, openServer } from "../harness/socket-helpers.ts";

const { maps } = loadMaps();
const SLOW = { timeout: 40_000, interval: 250 };

test("sixty-four clients finish a match on a large map, and agree on the result", { timeout: 120_000 }, async () => {
  const limits = { sockets: 100, joins: 1000, requests: 1000, load: Number.POSITIVE_INFINITY };
  const server = await openServer({ maps, limits, matchTimers: { matchSeconds: 3 } });
  const names = Array.from({ length: 64 }, (_, index) => `Pilot ${index}`);
  const players = await createLobby(server.url, names, { settings: { map: "great-vault" } });
  const [host] = players;
  expect(await newPlayer(server.url).join("Late", host.lobby.code)).toMatchObject({ reason: "full" });
  expect(await host.request({ type: "configure", settings: { map: "frostfang" } })).toBe("too-few-seats:16");

  await host.request({ type: "start" });
  await expect.poll(() => host.lobby.phase, { ...SLOW, interval: 20 }).toBe("playing");
  const { world } = server.matchOf(host.lobby.code);
  const winner = world.ships[63];
  for (const ship of world.ships.slice(0, 5)) kill(world, ship, sourceOf(winner).killer);
  await expect.poll(() => players.every(({ lobby }) => lobby.phase === "results"), SLOW).toBe(true);

  const resultOf = ({ status, ships }) => ({
    winners: status.winners,
    scores: ships.map(({ id, kills, deaths }) => [id, kills, deaths]).sort(([a], [b]) => a - b),
  });
  const expected = resultOf({ status: world.mode.status, ships: world.ships });
  expect(expected.winners).toEqual([winner.side]);
  await expect.poll(() => players.map((player) => resultOf(player.view())), SLOW).toEqual(Array(64).fill(expected));
});

test("Play keeps 16 seats and leaves out the large map", async () => {
  const server = await openServer({
    maps: maps.filter(({ id }) => ["great-vault", "frostfang"].includes(id)).reverse(),
  });
  const player = newPlayer(server.url);
  expect(await player.play("Ada")).toBeNull();
  expect(player.lobby).toMatchObject({ seats: 16, settings: { map: "frostfang" } });
});
