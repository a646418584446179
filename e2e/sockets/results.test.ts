import { expect, test } from "vitest";
import type { CreateOptions } from "../../shared/protocol/lobby/messages.ts";
import { kill } from "../../shared/sim/lifecycle/damage.ts";
import { expectMatchAdvances, newPlayer, openServer, shipOf, winMatch } from "../harness/socket-helpers.ts";
import type { SocketPlayer } from "../harness/socket-player.ts";
import { frameAt, open } from "../replays/replay-files.ts";

const secretOf = (name: string): string => name[0]!.repeat(24);

/** Players whose names begin with the same letter share a profile. */
async function startMatch(url: string, names: string[], options: CreateOptions = {}): Promise<SocketPlayer[]> {
  const players = names.map((name) => Object.assign(newPlayer(url), { secret: secretOf(name) }));
  const [host, ...guests] = players as [SocketPlayer];
  await host.create(names[0]!, { ...options, settings: { fillTo: 0, ...options.settings } });
  for (const [index, guest] of (guests as SocketPlayer[]).entries())
    await guest.join(names[index + 1]!, host.lobby.code);
  await host.request({ type: "start" });
  await expectMatchAdvances(host);
  return players;
}

async function savedId(player: SocketPlayer): Promise<string> {
  await expect.poll(() => player.lobby.saved.id).not.toBe("");
  return player.lobby.saved.id;
}

function apiOf(url: string) {
  const send = (path: string, as = "", method = "GET") =>
    fetch(`${url}api/${path}`, { method, headers: as ? { "Emberdeep-Profile": secretOf(as) } : {} });
  const get = async (path: string, as = "") => (await send(path, as)).json();
  const rated = async () => (await get("v1/leaderboard?mode=brawl")).players.map(({ name }: { name: string }) => name);
  return { send, get, rated };
}

test("neither leaving, kicking the leader nor making the room private avoids a loss", async () => {
  const server = await openServer();
  const { get, send, rated } = apiOf(server.url);
  const [ada, bo, cy] = await startMatch(server.url, ["Ada", "Bo", "Cy"]);
  shipOf(server, cy!).kills = 5;
  await bo!.leave();
  await ada!.request({ type: "kick", member: cy!.room.me.id });
  await ada!.request({ type: "access", access: "private" });
  await winMatch(server, ada!);

  const id = await savedId(ada!);
  const match = await get(`v1/matches/${id}`);
  expect(match.players).toMatchObject([
    { name: "Ada", rank: 1, kills: 99, won: true, left: false },
    { name: "Cy", rank: 2, kills: 5, left: true },
    { name: "Bo", rank: 3, left: true },
  ]);
  expect(await get("v1/matches")).toEqual({ matches: [match], next: null });
  expect(await rated()).toEqual(["Cy", "Ada", "Bo"]);
  expect(JSON.stringify(ada!.lobby)).not.toContain("profileId");

  // A match that both leave is rated too, but not listed.
  const [dee, eve] = await startMatch(server.url, ["Dee", "Eve"]);
  shipOf(server, eve!).kills = 1;
  await dee!.leave();
  await eve!.leave();
  await expect.poll(async () => (await rated()).filter((name: string) => name > "D")).toEqual(["Eve", "Dee"]);
  expect((await get("v1/matches")).matches).toHaveLength(1);

  await send("profile", "Ada", "DELETE");
  expect(await (await send(`v1/matches/${id}/replay`)).text()).toMatch(/Deleted pilot/);
  for (const [path, status] of Object.entries({
    "v1/matches/nothing": 404,
    "v1/matches/%00/replay": 404,
    "v1/matches?cursor=x": 400,
    "v1/leaderboard": 400,
    "boards?mode=brawl&board=records": 400,
    profile: 403,
  })) {
    expect((await send(path)).status, path).toBe(status);
  }
});

test("a private run is posted by its player, and endless play adds to the same match", async () => {
  const server = await openServer({ matchTimers: { waves: 1, buildSeconds: 0.1 } });
  const { get, send } = apiOf(server.url);
  const [ada] = await startMatch(server.url, ["Ada"], { access: "private", settings: { mode: "holdout" } });
  const match = server.matchOf();
  function clearWave(): void {
    while (match.world.mode.status.phase !== "wave") match.advance(new Map());
    while (match.world.mode.status.phase === "wave") {
      for (const creature of [...match.world.creatures]) kill(match.world, creature, null);
      match.advance(new Map());
    }
  }
  clearWave();
  const id = await savedId(ada!);
  expect(ada!.lobby.saved).toMatchObject({ status: "in-memory", canPost: true });
  expect((await get("v1/leaderboard?mode=holdout")).players).toEqual([]);
  expect((await send(`records/${id}`, "Bo", "POST")).status).toBe(404);
  expect(await (await send(`records/${id}`, "Ada", "POST")).json()).toEqual({ onBoard: true });

  // The ticks spent at the results are not recorded.
  for (let tick = 0; tick < 700; tick++) match.advance(new Map());
  const gapTick = match.world.tick - 300;
  await ada!.match!.command({ type: "mode", name: "play-endless" });
  clearWave();
  await ada!.leave();
  await expect
    .poll(async () => (await get("boards?mode=holdout", "Ada")).players)
    .toMatchObject([{ name: "Ada", rank: 1, value: 2, you: true, run: { match: id } }]);
  // The page's filters and fields are not offered under /api/v1.
  expect(await get("v1/leaderboard?mode=holdout&board=wins", "Ada")).toEqual({
    players: [{ name: "Ada", rank: 1, value: 2 }],
    next: null,
  });
  expect((await get("profile", "Ada")).profile.totals).toMatchObject({ matches: 1, wins: 1 });
  const replay = await open(new Uint8Array(await (await send(`v1/matches/${id}/replay`)).arrayBuffer()));
  expect((await frameAt(replay, gapTick)).ships).toMatchObject([{ name: "Ada" }]);
  expect((await frameAt(replay, match.world.tick - 5)).status).toMatchObject({ endless: true });
});
