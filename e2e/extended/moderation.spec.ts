import { expect } from "@playwright/test";
import { PHONE, test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";
import { SocketPlayer } from "../harness/socket-player.ts";

const sockets: SocketPlayer[] = [];
test.afterEach(() => Promise.all(sockets.splice(0).map((player) => player.leave())));

/** Another player, with no browser. Tabs whose names begin with the same letter share a profile. */
async function join(url: string, name: string, code?: string): Promise<SocketPlayer> {
  const player = Object.assign(new SocketPlayer(url), { secret: name[0]!.repeat(24) });
  sockets.push(player);
  await (code ? player.join(name, code) : player.play(name));
  return player;
}

const codeOf = (link: string): string => new URL(link).searchParams.get("room")!;

test.describe("with time to spare", () => {
  test.use({ serverOptions: QUIET_SERVER });

  test("a host mutes, reports, kicks and locks, and each follows the profile", async ({ openPlayer, server }) => {
    const ada = await openPlayer("Ada", PHONE);
    const code = codeOf(await ada.createLobby());
    const messages = ada.page.getByRole("log");
    const bo = await join(server.url, "Bo", code);
    await bo.request({ type: "chat", text: "out of my cockpit, retard" });
    await expect(messages).toContainText("out of my cockpit, ****");

    await ada.press("Report Bo");
    await ada.expectAccessible();
    await ada.press("Abusive chat");
    await ada.expectText("Your report was sent.");

    await ada.press("Mute Bo");
    await bo.leave();
    await expect(ada.page.getByRole("list", { name: "Left recently" })).toContainText("Bo");
    const bea = await join(server.url, "Bea", code);
    await bea.request({ type: "chat", text: "back again" });
    await ada.page.reload();
    await expect(ada.button("Unmute Bea")).toBeVisible();
    await expect(messages).not.toContainText("back again");

    await ada.press("Kick Bea");
    await expect.poll(() => bea.reason).toBe("kicked");
    expect((await join(server.url, "Ben", code)).reason).toBe("kicked");
    await join(server.url, "Cyrano de Berger", code);
    await ada.press("Lock lobby");
    await ada.expectText("Locked: nobody new can join.");
    await ada.expectAccessible();
    expect((await join(server.url, "Di", code)).reason).toBe("locked");
    await ada.press("Unlock lobby");
    await expect(ada.button("Lock lobby")).toBeVisible();
    expect((await join(server.url, "Di", code)).reason).toBeUndefined();
  });

  test("players in a room with no host vote someone out", async ({ openPlayer, server }) => {
    const ada = await openPlayer("Ada", PHONE);
    await ada.play();
    const [bo, cy, di] = [await join(server.url, "Bo"), await join(server.url, "Cy"), await join(server.url, "Di")];
    await ada.press("Scoreboard");
    await expect(ada.button("Report Bo")).toBeVisible();
    await ada.expectAccessible();
    await ada.press("Scoreboard");

    await cy.request({ type: "start-vote", member: bo.room.me.id });
    await expect(ada.region("Vote to kick")).toContainText("Kick Bo? 1 of 2 votes");
    await ada.expectAccessible();
    await ada.press("Vote yes");
    await expect.poll(() => bo.reason).toBe("voted-out");

    await ada.press("Menu", "Vote to kick Di");
    await expect(ada.page.getByRole("dialog").getByRole("region", { name: "Vote to kick" })).toContainText("Kick Di?");
    await ada.expectAccessible();
    await cy.request({ type: "vote", yes: true });
    await expect.poll(() => di.reason).toBe("voted-out");
  });

  test("teams are shuffled, a hidden tab is called to the start, and a leaver's team is evened", async ({
    openPlayer,
    server,
  }) => {
    const ada = await openPlayer("Ada", {
      before: () => {
        const { start } = AudioBufferSourceNode.prototype;
        window.hiddenSounds = 0;
        AudioBufferSourceNode.prototype.start = function (...args) {
          if (document.hidden) window.hiddenSounds++;
          start.apply(this, args);
        };
      },
    });
    // A test's tab is never really hidden.
    const setHidden = (hidden: boolean) =>
      ada.page.evaluate((value) => {
        Object.defineProperty(document, "hidden", { value, configurable: true });
        document.dispatchEvent(new Event("visibilitychange"));
      }, hidden);
    const code = codeOf(await ada.createLobby());
    await ada.page.getByRole("radio", { name: "Teams", exact: true }).click();
    const others: SocketPlayer[] = [];
    for (const name of ["Bo", "Cy", "Di"]) others.push(await join(server.url, name, code));
    for (const other of others) await other.request({ type: "team", team: 1 });
    await ada.press("Shuffle teams by rating");
    await ada.expectText("The teams were shuffled by rating");
    const { members } = server.rooms.get(code)!.state;
    expect(members.filter(({ team }) => team === 1)).toHaveLength(2);

    await setHidden(true);
    for (const other of others) await other.request({ type: "ready", ready: true });
    await expect(ada.page).toHaveTitle(/^Starting in \d+ · Emberdeep$/);
    expect(await ada.page.evaluate(() => window.hiddenSounds)).toBe(1);
    await setHidden(false);
    await expect(ada.page).toHaveTitle("Emberdeep");
    await ada.expectText(/Most are ready. Starting in \d+/);
    await ada.expectAccessible();

    await ada.press("Ready");
    await ada.expectInMatch();
    const { side } = Object.assign(ada.ship, { kills: 3 });
    for (const other of others) if (other.room.me.team !== side) await other.leave();
    await expect(ada.region("Uneven teams")).toBeVisible();
    expect(server.matchOf().world.ships.filter(({ bot }) => bot)).toHaveLength(2);
    await ada.expectAccessible();
    await ada.press("Switch team");
    await expect(ada.region("Uneven teams")).toBeHidden();
    expect(ada.ship).toMatchObject({ side: 3 - side, kills: 3 });
  });
});

test.describe("with a short idle limit", () => {
  test.use({ serverOptions: { ...QUIET_SERVER, limits: { idle: 8 } } });

  test("an idle player is warned, loses the seat to a bot, and returns with one press", async ({
    openPlayer,
    server,
  }) => {
    const ada = await openPlayer("Ada", PHONE);
    await ada.play();
    ada.ship.kills = 4;
    const warning = ada.page.getByRole("alert").filter({ hasText: "Still there?" });
    await warning.waitFor();
    const { id } = ada.ship;
    await ada.page.mouse.move(100, 300);
    await warning.waitFor({ state: "hidden" });
    expect(ada.ship.id, "moving the pointer is enough to stay").toBe(id);

    await ada.page.getByText("You were idle, so a bot has your seat.").waitFor();
    expect(server.matchOf().world.ships).toMatchObject([{ bot: true }]);
    await ada.expectAccessible();
    await ada.page.keyboard.press("KeyW");
    await ada.expectInMatch();
    expect(server.matchOf().world.ships).toMatchObject([{ name: "Ada", kills: 4 }]);
  });

  test("an idle host is warned and replaced", async ({ openPlayer, server }) => {
    const ada = await openPlayer("Ada");
    const bo = await join(server.url, "Bo", codeOf(await ada.createLobby()));
    await ada.page.getByText("or someone else becomes the host").waitFor();
    await ada.expectAccessible();
    await expect.poll(() => bo.lobby.host).toBe(bo.room.me.id);
    await ada.expectText("The host decides");
  });
});
