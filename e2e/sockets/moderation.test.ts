import { expect, onTestFinished, test, vi } from "vitest";
import { createLog } from "../../server/core/log.ts";
import { Moderation } from "../../server/moderation/moderation.ts";
import { profileIdOf } from "../../server/results/profile-id.ts";
import { Storage } from "../../server/storage/storage.ts";
import { expectMatchAdvances, newPlayer, openServer, shipOf, winMatch } from "../harness/socket-helpers.ts";
import type { SocketPlayer } from "../harness/socket-player.ts";
import { sampleMatch } from "../storage/sample-matches.ts";

const secretOf = (name: string): string => name[0]!.repeat(24);

/** Joins the room, or presses Play. Tabs whose names begin with the same letter share a profile. */
async function enter(url: string, name: string, room?: SocketPlayer): Promise<SocketPlayer> {
  const player = Object.assign(newPlayer(url), { secret: secretOf(name) });
  await (room ? player.join(name, room.lobby.code) : player.play(name));
  return player;
}

async function host(url: string, name: string, options = {}): Promise<SocketPlayer> {
  const player = Object.assign(newPlayer(url), { secret: secretOf(name) });
  await player.create(name, { settings: { fillTo: 0 }, ...options });
  return player;
}

const texts = (player: SocketPlayer) => player.room.chat.map(({ name, text }) => `${name} ${text}`).join("\n");

test("a kick removes all tabs of a profile and nobody else at its address, and a lock keeps out only newcomers", async () => {
  const server = await openServer();
  const { url } = server;
  const ada = await host(url, "Ada");
  const [bo, tab, own] = [await enter(url, "Bo", ada), await enter(url, "Bea", ada), await enter(url, "Al", ada)];
  await ada.request({ type: "kick", member: own.room.me.id });
  await ada.request({ type: "kick", member: bo.room.me.id });
  await expect
    .poll(() => [ada, bo, tab, own].map(({ reason }) => reason))
    .toEqual([undefined, "kicked", "kicked", "kicked"]);
  expect((await enter(url, "Ben", ada)).reason).toBe("kicked");

  const cy = await enter(url, "Cy", ada);
  expect(await cy.request({ type: "lock", locked: true })).toBe("host-only");
  await ada.request({ type: "lock", locked: true });
  expect((await enter(url, "Di", ada)).reason).toBe("locked");
  expect(await (await fetch(`${url}api/rooms`)).json()).toMatchObject([{ locked: true }]);
  // The reconnection is quicker than a poll, so every state is recorded.
  const reconnecting = new Set<boolean>();
  cy.subscribe(() => reconnecting.add(cy.state.reconnecting));
  server.dropConnections();
  await expect.poll(() => reconnecting.has(true) && cy.room.reconnecting === false).toBe(true);
});

test("Play finds another room for someone who was voted out", async () => {
  const { url } = await openServer({ matchSettings: { fillTo: 0 } });
  const [ada, bo, cy] = [await enter(url, "Ada"), await enter(url, "Bo"), await enter(url, "Cy")];
  await ada.request({ type: "start-vote", member: bo.room.me.id });
  await cy.request({ type: "vote", yes: true });
  await expect.poll(() => bo.reason).toBe("voted-out");
  expect((await enter(url, "Ben")).lobby.code).not.toBe(ada.lobby.code);
});

test("a private lobby is not filtered until it becomes public, and a report has the chat as it was written", async () => {
  const fileReport = vi.spyOn(Moderation.prototype, "fileReport");
  onTestFinished(() => fileReport.mockRestore());
  const server = await openServer({ words: { blocked: ["gremlin"], allowed: [] } });
  const { url } = server;
  const ada = await host(url, "Ada", { access: "private", start: true });
  const rude = await enter(url, "Gremlin", ada);
  await rude.request({ type: "chat", text: "you retard" });
  await expect.poll(() => texts(ada)).toContain("Gremlin you retard");

  await ada.request({ type: "access", access: "public" });
  await expect
    .poll(() =>
      ada
        .view()
        ?.ships.map(({ name }) => name)
        .sort(),
    )
    .toEqual(["Ada", "Pilot"]);
  const late = await enter(url, "Retard", ada);
  expect(late.room.me.name).toBe("Pilot 2");
  expect(texts(late)).toContain("Pilot you ****");
  expect(texts(late)).not.toMatch(/gremlin|retard/i);

  const report = { type: "report", member: rude.room.me.id, reason: "Abusive chat" } as const;
  await rude.leave();
  expect(await ada.request(report)).toBeNull();
  await winMatch(server, ada);
  await expect.poll(() => ada.lobby.saved.id).not.toBe("");
  expect(fileReport.mock.lastCall[0]).toMatchObject({
    reported: { profileId: profileIdOf(secretOf("Gremlin")) },
    matchId: ada.lobby.saved.id,
    chat: expect.arrayContaining([expect.objectContaining({ name: "Gremlin", text: "you retard" })]),
  });
});

test("stored names are filtered on the boards, and stored ratings decide a shuffle", async () => {
  const storage = new Storage({ kind: "memory" }, 10, createLog("warn"));
  const order = ["Ada", "Bo", "Cy", "Retard"];
  await storage.save(sampleMatch(order.map((name) => ({ name, profileId: profileIdOf(secretOf(name)) }))));
  const { url } = await openServer({ storage });
  for (const path of ["v1/leaderboard?mode=brawl", "v1/matches", "boards?mode=brawl"]) {
    const body = await (await fetch(`${url}api/${path}`)).text();
    expect([body.includes("Pilot"), body.includes("Retard")]).toEqual([true, false]);
  }

  const ada = await host(url, "Ada", { settings: { teams: true } });
  for (const name of order.slice(1)) await enter(url, name, ada);
  await ada.request({ type: "shuffle" });
  await expect
    .poll(() => ada.lobby.members.map(({ team }) => team === ada.room.me.team))
    .toEqual([true, false, false, true]);
});

test("a player who switches to a short team keeps their score, and has one result", async () => {
  const server = await openServer({ matchTimers: { matchSeconds: 999 } });
  const { url } = server;
  const ada = await host(url, "Ada", { settings: { teams: true, fillTo: 0 } });
  const [bo, cy, di] = [await enter(url, "Bo", ada), await enter(url, "Cy", ada), await enter(url, "Di", ada)];
  await ada.request({ type: "start" });
  await expectMatchAdvances(ada);
  const { world } = server.matchOf();
  shipOf(server, ada).kills = 3;
  await bo.leave();
  expect(await ada.request({ type: "team", team: 2 })).toBe("after-the-match");
  await di.leave();
  await expect.poll(() => ada.lobby.shortTeam).toBe(2);
  expect(world.ships.filter(({ side }) => side === 2)).toMatchObject([{ bot: true }, { bot: true }]);

  expect(await ada.request({ type: "team", team: 2 })).toBeNull();
  expect(await cy.request({ type: "team", team: 2 })).toBe("after-the-match");
  expect(world.ships).toMatchObject([
    { name: "Cy", side: 1 },
    { name: "Ada", side: 2, kills: 3 },
  ]);
  world.mode.status = { ...world.mode.status, endsAt: 0 };
  await expect.poll(() => ada.lobby.saved.id).not.toBe("");
  const { players } = await (await fetch(`${url}api/v1/matches/${ada.lobby.saved.id}`)).json();
  expect(players.filter(({ name }) => name === "Ada")).toMatchObject([{ kills: 3, left: false }]);
});

test("flying counts as a touch, and sending empty inputs does not", async () => {
  const { url } = await openServer({ matchSettings: { fillTo: 0 }, limits: { idle: 1 } });
  const ada = await enter(url, "Ada");
  ada.fly({ moveX: 1 });
  const bo = await enter(url, "Bo");
  bo.fly({});
  await expect.poll(() => bo.room.me.idle).toBe(true);
  expect(ada.room.me.spectator).toBe(false);
});
