import { expect } from "@playwright/test";
import { ADMIN_TOKEN, adminClient } from "../harness/admin-client.ts";
import { startCluster } from "./compose.ts";
import { ENTRYPOINT } from "./dockerfile.ts";
import { test } from "./services.ts";

const BAN_WITHIN_MS = 5000;

test("one process's admin page sees and reaches the other's rooms, and its ban holds there within 5 s", async ({
  services,
}) => {
  const { url, game1, game2, redis } = await startCluster(services, [...ENTRYPOINT, "--admin-token", ADMIN_TOKEN]);
  const admin = adminClient(game1.url);
  const players = [];
  for (const [name, game] of [
    ["Ada", game1],
    ["Bo", game2],
    ["Cy", game2],
    ["Dee", game2],
  ]) {
    const player = Object.assign(services.player(game.url), { secret: name[0].repeat(24) });
    expect(await player.create(name, { access: "private", start: true, settings: { fillTo: 0 } })).toBeNull();
    players.push(player);
  }
  const [ada, bo, cy, dee] = players;
  expect((await fetch(`${url}admin`)).status).toBe(200);
  expect(await adminClient(url).call("GET", "live")).toMatchObject({ roomCount: 4, playerCount: 4, isPartial: false });
  await expect.poll(async () => (await admin.call("GET", "live")).history.at(-1)?.players).toBe(4);
  const point = (await admin.call("GET", "live")).history.at(-1);
  expect(Math.min(point.tickMs, point.kBps)).toBeGreaterThan(0);

  await admin.call("POST", "announcements", { text: "Hello, all" });
  await expect.poll(() => [ada, bo].map(({ room }) => room.chat.at(-1)?.text)).toEqual(["Hello, all", "Hello, all"]);
  await admin.call("POST", `rooms/${cy.lobby.code}/kick`, await admin.person("Cy"));
  await expect.poll(() => cy.reason).toBe("removed");

  async function expectBanHolds(player, person): Promise<void> {
    await admin.sanction("ban", "profileId", person);
    await expect.poll(() => player.reason, { timeout: BAN_WITHIN_MS, intervals: [50] }).toBe("banned");
    expect((await player.play("Again"))?.terms).toEqual({ endsAt: expect.any(Number), reason: "Spam" });
  }
  await expectBanHolds(bo, await admin.person("Bo"));

  // Bans go through the database, so they hold without Redis too.
  const person = await admin.person("Dee");
  await redis.signal("SIGKILL");
  await expectBanHolds(dee, person);
  expect(await admin.call("GET", "live")).toMatchObject({ roomCount: 1, isPartial: true });
  await admin.liftAll();
  await expect.poll(() => bo.create("Bo", {}), { timeout: BAN_WITHIN_MS }).toBeNull();
});
