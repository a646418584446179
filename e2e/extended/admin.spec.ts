import { expect } from "@playwright/test";
import { BrowserPlayer } from "../browser/journeys/browser-player.ts";
import { test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";
import { ADMIN_TOKEN } from "../harness/admin-client.ts";
import { SocketPlayer } from "../harness/socket-player.ts";

const MARKUP = "<img src=x onerror=alert(1)>";
const [DESKTOP, PHONE] = [
  { width: 1280, height: 800 },
  { width: 360, height: 640 },
];

test.use({ serverOptions: { ...QUIET_SERVER, adminToken: ADMIN_TOKEN }, viewport: DESKTOP, reducedMotion: "reduce" });

test("an operator signs in, watches, announces, handles a report, and bans a player, who is told why", async ({
  page,
  server,
  openPlayer,
}) => {
  const operator = new BrowserPlayer("Operator", page, server);
  const [addresses, errors] = [[], []];
  page.on("request", (request) => addresses.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.message));
  const field = (name: string) => page.getByLabel(name, { exact: true });
  const open = (name: string) => page.getByRole("navigation").getByRole("link", { name }).click();
  async function confirm(name: string): Promise<void> {
    await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
    await expect(page.getByRole("dialog")).toBeHidden();
  }
  async function expectAccessible(): Promise<void> {
    await page.setViewportSize(PHONE);
    await operator.expectAccessible();
    await page.setViewportSize(DESKTOP);
  }

  await page.goto(`${server.url}admin`);
  await field("Admin token").fill("not-the-right-token");
  await operator.press("Sign in");
  await operator.expectText("That is not the admin token.");
  await expectAccessible();
  await field("Admin token").fill(ADMIN_TOKEN);
  await operator.press("Sign in");
  await operator.expectText("No room is open.");

  const [ada, cy] = ["A", "C"].map((letter) =>
    Object.assign(new SocketPlayer(server.url), { secret: letter.repeat(24) }),
  );
  await ada.create("Ada", { start: true, settings: { fillTo: 0 } });
  const { code } = ada.lobby;
  await cy.join("<b>Cy</b>", code);
  await cy.request({ type: "chat", text: MARKUP });
  expect(await ada.request({ type: "report", member: cy.room.me.id, reason: "Abusive chat" })).toBeNull();
  const bo = await openPlayer("Bo", { at: `${server.url}?room=${code}` });
  await bo.play();
  expect(
    await bo.page.evaluate(() => performance.getEntries().filter(({ name }) => name.includes("admin")).length),
  ).toBe(0);

  await field("Announcement to every room").fill(`Restart soon ${MARKUP}`);
  await operator.press("Announce");
  await bo.expectText(`Announcement: Restart soon ${MARKUP}`);
  await expect(page.getByRole("img", { name: "Players: 3 now" })).toBeVisible();
  for (const chart of [/^Tick time: .*[1-9].* ms now/, /^Traffic: .*[1-9].* kB\/s now/])
    await expect(page.getByRole("img", { name: chart })).toBeVisible();
  await expectAccessible();

  await operator.press("Ban Bo");
  await field("Reason").fill(MARKUP);
  await page.getByRole("radio", { name: "1 week" }).check();
  await expectAccessible();
  await confirm("Ban");
  await bo.expectText(/You are banned from this server until .* Reason: <img/);
  await bo.press("Close", "Play");
  await bo.expectText(/You are banned from this server until .* Reason: <img/);
  await open("Bans");
  await operator.expectText(MARKUP);
  await expectAccessible();
  await operator.press("Lift the ban of Bo");
  await confirm("Lift");
  await bo.press("Close", "Lobbies", "Join");
  await bo.expectInMatch();
  await bo.page.close();

  await open("Live");
  await ada.request({ type: "lock", locked: true });
  const opened = page.context().waitForEvent("page");
  await page.getByRole("link", { name: `Watch room ${code}` }).click();
  const watcher = await opened;
  await expect.poll(() => ada.lobby.members.some(({ spectator }) => spectator)).toBe(true);
  expect(await watcher.evaluate(() => JSON.stringify([sessionStorage, localStorage, document.cookie]))).not.toContain(
    ADMIN_TOKEN,
  );
  await watcher.close();

  server.matchOf(code).world.ships.find(({ name }) => name === "Ada").kills = 99;
  await open("Reports");
  const report = page.getByRole("article", { name: "Report about <b>Cy</b>" });
  await expect(report.getByRole("list", { name: "Chat" })).toContainText(MARKUP);
  await expect(report.getByRole("link", { name: "Watch replay" })).toHaveAttribute("href", /\?replay=\w{32}&t=\d+$/);
  await expectAccessible();
  for (const action of ["Mute", "Rename"]) {
    await operator.press(`${action} <b>Cy</b>`);
    await field("Reason").fill("Markup");
    await confirm(action);
  }
  expect(await cy.request({ type: "chat", text: "hi" })).toMatch(/^muted:\d+:Markup$/);
  await expect.poll(() => cy.room.me.name).toBe("Pilot");
  await operator.press("Kick <b>Cy</b>");
  await confirm("Kick");
  await expect.poll(() => cy.reason).toBe("removed");
  for (const action of ["Delete replay", "Close report"]) {
    await operator.press(action);
    await confirm(action);
  }
  await operator.expectText("There are no open reports.");

  await open("Boards");
  await field("Find a name").fill("ada");
  await operator.press("Strike Ada from the boards");
  await confirm("Strike from the boards");
  await expectAccessible();
  const { players } = await (await fetch(`${server.url}api/v1/leaderboard?mode=brawl`)).json();
  // Whether Bo is rated depends on how long the steps above took.
  expect(players.map(({ name }) => name).filter((name) => name !== "Bo")).toEqual(["Pilot"]);

  await open("Log");
  await page.reload();
  const verbs = [
    "Struck",
    "Closed",
    "Deleted",
    "Kicked",
    "Renamed",
    "Muted",
    "Watched",
    "Lifted",
    "Banned",
    "Announced",
  ];
  await expect(page.getByRole("listitem")).toContainText(verbs);
  await expectAccessible();
  await operator.press("Sign out");
  await page.reload();
  await expect(field("Admin token")).toBeVisible();
  expect([errors, addresses.filter((address) => address.includes(ADMIN_TOKEN))]).toEqual([[], []]);
  await ada.leave();
});
