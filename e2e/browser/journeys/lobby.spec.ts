import { expect } from "@playwright/test";
import { FAILURES } from "../../../shared/protocol/lobby/failures.ts";
import { CHROMIUM } from "../../harness/chromium.ts";
import { PHONE, test } from "./fixtures.ts";
import { QUIET_SERVER } from "./quiet-server.ts";

// Browsers trust 127.0.0.1 as they do HTTPS. Under another name, the same server is as insecure as one on a LAN.
const LAN_NAME = "emberdeep.test";
test.use({
  serverOptions: QUIET_SERVER,
  launchOptions: { ...CHROMIUM, args: [...CHROMIUM.args!, `--host-resolver-rules=MAP ${LAN_NAME} 127.0.0.1`] },
});

async function say(player, text) {
  await player.page.getByRole("textbox", { name: "Message" }).fill(text);
  await player.page.keyboard.press("Enter");
}

test("two players join by link, play and start a rematch, over plain HTTP", async ({ openPlayer, server }) => {
  const ada = await openPlayer("Ada", { at: `http://${LAN_NAME}:${server.port}/` });
  expect(await ada.page.evaluate(() => isSecureContext)).toBe(false);
  const link = await ada.createLobby();
  expect(link).toMatch(new RegExp(`^http://${LAN_NAME}:${server.port}/\\?room=\\w{6}$`));
  await expect(ada.page.getByRole("img", { name: /QR code/ })).toBeVisible();
  await ada.press("Copy link");
  await ada.expectText("Link copied");
  const message = ada.page.getByRole("textbox", { name: "Message" });
  await message.press("ControlOrMeta+v");
  await expect(message).toHaveValue(link);

  const bo = await openPlayer("<i>Bo</i> 🦇", { at: link, ...PHONE });
  await bo.press("Play");

  await test.step("chat stays text, and can be muted", async () => {
    await say(bo, "<b>مرحبا</b> & hello");
    const log = ada.page.getByRole("log");
    await expect(log).toContainText("<i>Bo</i> 🦇 <b>مرحبا</b> & hello");
    await ada.press(`Mute ${bo.name}`);
    await expect(log).not.toContainText("hello");
  });

  await test.step("the host sets the match up", async () => {
    await ada.page.getByRole("radio", { name: "Teams" }).click();
    await expect(bo.page.getByRole("radio", { name: "Teams" })).toBeChecked();
    await expect(bo.page.getByRole("radio", { name: "Holdout" })).toBeDisabled();
    await expect(bo.page.getByRole("list", { name: "Team Flame" })).toContainText(bo.name);
    await bo.expectAccessible();
  });

  await ada.press("Ready");
  await bo.press("Ready");
  await ada.expectInMatch();
  await bo.expectInMatch();
  const first = server.matchOf();

  await test.step("the last kill shows the results", async () => {
    await ada.placeAt({ x: 1100, y: 800 });
    await bo.placeAt({ x: 1300, y: 800 });
    first.world.mode.status = { ...first.world.mode.status, teamKills: [19, 3] };
    bo.ship.health = 1;
    await ada.pointAt(bo.ship);
    await ada.page.mouse.down();
    await ada.expectText("Victory");
    await ada.page.mouse.up();
    await bo.expectText("Defeat");
    for (const player of [ada, bo]) await player.expectText("Team Crystal wins with 20 kills.");
    await bo.expectAccessible();
  });

  await ada.press("Rematch");
  await bo.expectText("1 of 2 want a rematch");
  await bo.press("Rematch");
  for (const player of [ada, bo]) await expect(player.region("Score")).toContainText(/^0.*First to 200/);
  expect(server.matchOf()).not.toBe(first);
});

test("a spectator joins from the list, the host leaves, and the new host kicks", async ({ openPlayer, server }) => {
  const small = { viewport: { width: 480, height: 320 } };
  const [ada, bo, cy] = await Promise.all([openPlayer("Ada", small), openPlayer("Bo", small), openPlayer("Cy", small)]);
  await cy.press("Lobbies");
  await cy.expectText("The cavern is quiet");
  const code = (await ada.createLobby()).slice(-6);
  await expect(cy.page.getByRole("listitem")).toHaveText(/Brawl · Practice Ground.*Ada.*Gathering.*1\/16/);

  await bo.press("Lobbies");
  await bo.page.getByLabel("Code or invitation link").fill(` ${code.slice(0, 3)} ${code.slice(3)} `.toLowerCase());
  await bo.press("Join by code");
  await ada.expectText("2 of 16");
  await ada.press("Start now");
  await expect(cy.page.getByRole("listitem")).toHaveText(/In a match.*2\/16/);
  await cy.expectAccessible();

  await test.step("the spectator's camera follows the selected ship", async () => {
    await cy.press("Watch");
    await cy.expectText("Watching Ada");
    await bo.placeAt({ x: 1700, y: 800 });
    await cy.press(/^Next ship/);
    await cy.expectText("Watching Bo");
    await expect.poll(async () => Math.abs((await cy.onScreen(bo.ship)).x - 240)).toBeLessThan(40);
    expect(server.matchOf().world.ships).toHaveLength(2);
  });

  await ada.press("Menu", "Leave match");
  await expect(ada.page.getByRole("heading", { name: "Lobbies" })).toBeVisible();
  await bo.press("Menu", "Kick Cy");
  await cy.expectText(FAILURES.kicked);
  await cy.press("Find a lobby");
  await expect(cy.page.getByRole("listitem")).toHaveText(/Bo.*1\/16/);

  await bo.press("Leave match");
  await cy.expectText("The cavern is quiet");
  await expect.poll(() => server.rooms.size).toBe(0);
});
