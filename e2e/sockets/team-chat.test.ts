import { expect, test } from "vitest";
import { createLobby, expectMatchAdvances, newPlayer, openServer } from "../harness/socket-helpers.ts";

async function twoTeams() {
  const server = await openServer();
  const [ada, bob, cy] = await createLobby(server.url, ["Ada", "Bob", "Cy"], { settings: { teams: true } });
  const watcher = newPlayer(server.url);
  await watcher.join("Di", ada.lobby.code);
  await watcher.request({ type: "spectate", spectator: true });
  expect([ada, bob, cy].map(({ room }) => room.me.team)).toEqual([1, 2, 1]);
  /** A later line on the same socket shows that nothing sent before it is still on its way. */
  const flush = async (text) => {
    await bob.request({ type: "chat", text });
    for (const player of [ada, bob, cy, watcher]) await expect.poll(() => player.room.chat.at(-1).text).toBe(text);
  };
  return { server, ada, bob, cy, watcher, flush };
}

const teamLines = ({ room }) => room.chat.filter(({ team }) => team).map(({ text }) => text);

test("a line for the team reaches neither the other team, nor a spectator, nor their later joiners", async () => {
  const { server, ada, bob, cy, watcher, flush } = await twoTeams();
  expect(await ada.request({ type: "chat", text: "top lane", team: true })).toBeNull();
  expect(await watcher.request({ type: "chat", text: "psst", team: true })).toBe("no-team");
  await flush("hello");
  expect([ada, bob, cy, watcher].map(teamLines)).toEqual([["top lane"], [], ["top lane"], []]);

  const joiners = [newPlayer(server.url), newPlayer(server.url)];
  for (const joiner of joiners) await joiner.join("Ed", ada.lobby.code);
  expect(joiners.map((joiner) => [joiner.room.me.team, teamLines(joiner)])).toEqual([
    [2, []],
    [1, ["top lane"]],
  ]);
});

test("a ping reaches only the team, inside the map and at a limited rate", async () => {
  const { ada, bob, cy, watcher, flush } = await twoTeams();
  const ping = { type: "team-ping", x: -50, y: 300.4 };
  expect(await ada.request(ping)).toBe("no-ship");
  await ada.request({ type: "start" });
  await expectMatchAdvances(ada);
  expect(await ada.request(ping)).toBeNull();
  expect(await watcher.request(ping)).toBe("no-team");
  await flush("hello");
  const seen = [{ name: "Ada", x: 0, y: 300 }];
  expect([ada, bob, cy, watcher].map(({ room }) => room.pings)).toMatchObject([seen, [], seen, []]);
  expect(await Promise.all(Array.from({ length: 6 }, () => ada.request(ping)))).toContain("ping-too-fast");
});
