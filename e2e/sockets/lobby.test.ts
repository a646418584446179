import { expect, test } from "vitest";
import { MAX_CHAT_LENGTH } from "../../shared/protocol/lobby/chat.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { dealDamage, kill } from "../../shared/sim/lifecycle/damage.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import {
  createLobby,
  expectMatchAdvances,
  newPlayer,
  openServer,
  shipOf,
  winMatch,
} from "../harness/socket-helpers.ts";

const ENDLESS = { type: "mode", name: "play-endless" } as const;
const READY = { type: "ready", ready: true } as const;

test("friends ready up, play to the results, and have a rematch", async () => {
  const server = await openServer();
  const [ada, bob] = await createLobby(server.url, ["Ada", "Bob"]);
  await ada.request(READY);
  expect(ada.lobby.phase).toBe("gathering");
  await bob.request(READY);
  await Promise.all([expectMatchAdvances(ada), expectMatchAdvances(bob)]);
  expect(await ada.request({ type: "configure", settings: { teams: true } })).toBe("after-the-match");

  await winMatch(server, bob);
  const first = server.matchOf();
  await Promise.all([ada.request(READY), bob.request(READY)]);
  await expect.poll(() => server.matchOf()).not.toBe(first);
  await expect.poll(() => bob.view()?.me).toMatchObject({ name: "Bob", kills: 0 });

  await winMatch(server, ada);
  await ada.request({ type: "gather" });
  await expect.poll(() => [bob.lobby.phase, bob.match, bob.room.me.ship]).toEqual(["gathering", null, 0]);
});

test("a settings change or an unready player cancels the countdown, which starts when that player leaves", async () => {
  const { url } = await openServer({ timers: { countdown: 60 } });
  const [ada, bob] = await createLobby(url, ["Ada", "Bob"]);
  await ada.request({ type: "start" });
  expect(ada.lobby).toMatchObject({ phase: "countdown", startsIn: 60 });
  await ada.request({ type: "configure", settings: { lethalBats: true } });
  expect(ada.lobby).toMatchObject({ phase: "gathering", startsIn: 0 });

  await ada.request(READY);
  await bob.request(READY);
  expect(bob.lobby.phase).toBe("countdown");
  await bob.request({ type: "ready", ready: false });
  expect(bob.lobby.phase).toBe("gathering");
  await bob.leave();
  await expect.poll(() => ada.lobby.phase).toBe("countdown");
});

test("only the host controls the lobby, and the next member becomes host when the host leaves", async () => {
  const { url } = await openServer();
  const [ada, bob, cy] = await createLobby(url, ["Ada", "Bob", "Cy"]);
  const before = bob.lobby;
  const hostOnly: LobbyRequest[] = [
    { type: "configure", settings: { mode: "holdout" } },
    { type: "access", access: "private" },
    { type: "kick", member: cy.room.me.id },
    { type: "start" },
    { type: "gather" },
  ];
  for (const request of hostOnly) expect(await bob.request(request)).toBe("host-only");
  expect(bob.lobby).toEqual(before);

  await ada.leave();
  await expect.poll(() => cy.lobby.host).toBe(bob.room.me.id);
  for (const request of hostOnly) expect(await bob.request(request)).toBeNull();
});

test("the match uses the host's settings and the teams that players chose", async () => {
  const server = await openServer();
  const [ada, bob, cy] = await createLobby(server.url, ["Ada", "Bob", "Cy"]);
  expect(cy.lobby.members.map(({ team }) => team)).toEqual([1, 2, 1]);
  await ada.request({ type: "configure", settings: { teams: true, fillTo: 4, lethalBats: true } });
  await cy.request({ type: "team", team: 2 });
  await ada.request({ type: "start" });
  await Promise.all([ada, bob, cy].map(expectMatchAdvances));
  expect([ada, bob, cy].map((player) => shipOf(server, player).side)).toEqual([1, 2, 2]);
  expect(server.matchOf().world.ships.filter(({ bot }) => bot)).toMatchObject([{ side: 1 }]);
  expect(server.matchOf().world.mode.lethalBats).toBe(true);
});

test("a mode needs its own map and enough seats, and a team has room for eight", async () => {
  const { url } = await openServer();
  const players = await createLobby(url, Array(9).fill("Pilot"), { settings: { teams: true, fillTo: 12 } });
  const host = players[0]!;
  const refusals = [];
  for (const player of players) refusals.push(await player.request({ type: "team", team: 1 }));
  expect(refusals.filter(Boolean)).toEqual(["team-full"]);

  expect(await host.request({ type: "configure", settings: { mode: "holdout" } })).toBe("too-few-seats:8");
  await players[8]!.request({ type: "spectate", spectator: true });
  expect(await host.request({ type: "configure", settings: { mode: "holdout", map: "atlantis" } })).toBe("no-map");
  expect(await host.request({ type: "configure", settings: { mode: "holdout", fillTo: 16 } })).toBeNull();
  expect(host.lobby.settings).toMatchObject({ mode: "holdout", teams: false, fillTo: 8 });
  expect(await players[8]!.request({ type: "spectate", spectator: false })).toBe("seats-full");
});

test("a kicked player is told, loses their ship and cannot rejoin", async () => {
  const server = await openServer();
  const [ada, bob] = await createLobby(server.url, ["Ada", "Bob"], { start: true });
  await ada.request({ type: "kick", member: bob.room.me.id });
  await expect.poll(() => bob.reason).toBe("kicked");
  expect(server.matchOf().world.ships.map(({ name }) => name)).toEqual(["Ada"]);
  expect((await bob.join("Not Bob", ada.lobby.code))?.reason).toBe("kicked");
});

test("a host gets no kill by kicking a player that they have just hit", async () => {
  const server = await openServer();
  const [ada, bob] = await createLobby(server.url, ["Ada", "Bob"], { start: true });
  const victim = Object.assign(shipOf(server, bob), { shielded: false });
  dealDamage(server.matchOf().world, victim, 10, sourceOf(shipOf(server, ada)).killer);
  await expectMatchAdvances(ada);
  await ada.request({ type: "kick", member: bob.room.me.id });
  expect(shipOf(server, ada).kills).toBe(0);
});

test("a spectator sees the match but cannot send commands, until they take a seat", async () => {
  const server = await openServer();
  const [ada] = await createLobby(server.url, ["Ada"], { start: true });
  const eve = newPlayer(server.url);
  await eve.join("Eve", ada.lobby.code, { spectate: true });
  await expectMatchAdvances(eve);
  expect(eve.view()).toMatchObject({ me: null, ships: [{ name: "Ada" }] });
  expect(await eve.match!.command({ type: "reroll" })).toBe("no-ship");
  await eve.request({ type: "spectate", spectator: false });
  await expect.poll(() => eve.view()?.me?.name).toBe("Eve");
});

test("switching from spectator to player during a match is rate limited", async () => {
  const { url } = await openServer();
  const [ada] = await createLobby(url, ["Ada"], { start: true });
  const refusals = [];
  for (const spectator of [true, false, true, false, true, false])
    refusals.push(await ada.request({ type: "spectate", spectator }));
  expect(refusals).toEqual([null, null, null, null, null, "just-left-seat"]);
});

async function winHoldout() {
  const server = await openServer({ matchTimers: { waves: 1, buildSeconds: 0.1 } });
  const ada = newPlayer(server.url);
  await ada.playSolo("Ada", "holdout");
  const match = server.matchOf();
  await expect
    .poll(() => {
      // Wave one takes 15 seconds to spawn, so the test advances the match directly.
      for (let tick = 0; tick < 120 && !match.world.mode.status.over; tick++) {
        match.advance(new Map());
        for (const creature of match.world.creatures) kill(match.world, creature, null);
      }
      return ada.lobby.phase;
    })
    .toBe("results");
  return { server, ada, match };
}

test.each([{ mode: "brawl" }, { difficulty: "hard" }, { fillTo: 4 }] as const)(
  "endless play is refused after the host sets %o",
  async (settings) => {
    const { ada } = await winHoldout();
    await ada.request({ type: "configure", settings });
    expect(await ada.match!.command(ENDLESS)).toBe("settings-changed");
  },
);

test("a settings change is refused straight after endless play begins", async () => {
  const { ada } = await winHoldout();
  const replies = [ada.match!.command(ENDLESS), ada.request({ type: "configure", settings: { mode: "brawl" } })];
  expect(await Promise.all(replies)).toEqual([null, "after-the-match"]);
});

test("a won Holdout shows its results, and endless play resumes it", async () => {
  const { server, ada, match } = await winHoldout();
  expect(await ada.match!.command(ENDLESS)).toBeNull();
  await expect.poll(() => ada.lobby.phase).toBe("playing");
  expect(server.matchOf()).toBe(match);
});

test("a command is applied to the match, or refused with the match's reason", async () => {
  const server = await openServer();
  const ada = newPlayer(server.url);
  await ada.playSolo("Ada", "holdout");
  expect(await ada.match!.command({ type: "sell", turret: 999 })).toBe("not-your-turret");
  expect(await ada.match!.command({ type: "mode", name: "call-wave" })).toBeNull();
  await expect.poll(() => ada.view()?.status).toMatchObject({ phase: "wave" });
});

test("chat reaches everyone as text, including later joiners, within limits on length and rate", async () => {
  const { url } = await openServer();
  const [ada, bob] = await createLobby(url, ["Ada", "ada"]);
  expect(bob.room.me.name).toBe("ada 2");
  const say = (text: string) => ada.request({ type: "chat", text });
  expect(await say("<i>héllo</i>\n\u202e世界 🦇")).toBeNull();
  expect(await say("界".repeat(5000))).toBeNull();
  expect(await say(" \u200b ")).toBe("chat-empty");
  expect(await Promise.all(Array.from({ length: 10 }, () => say("spam")))).toContain("chat-too-fast");
  expect(await bob.request({ type: "chat", text: "I can still talk" })).toBeNull();

  const cy = newPlayer(url);
  await cy.join("Cy", ada.lobby.code);
  for (const { room } of [bob, cy]) {
    const heard = room.chat.filter(({ from }) => from === ada.room.me.id).map(({ text }) => text);
    expect(heard.slice(0, 2)).toEqual(["<i>héllo</i> 世界 🦇", "界".repeat(MAX_CHAT_LENGTH)]);
  }
});
