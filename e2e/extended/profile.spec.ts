import { expect } from "@playwright/test";
import { PHONE, test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";

test.use({ serverOptions: QUIET_SERVER });

test("a private run is posted to the board, and its profile moves to a phone and is deleted there", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada");
  await ada.press("Solo Holdout");
  await ada.expectInMatch();
  const { world } = server.matchOf();
  Object.assign(world.mode.status, { wave: 4 });
  world.mode.onCoreHit!(world, Number.POSITIVE_INFINITY);
  await ada.press("Post to the board");
  await ada.expectText("it is on the board");
  await ada.page.getByRole("link", { name: "Watch replay" }).click();
  await expect(ada.page.getByLabel("Timeline")).toBeVisible();
  await ada.page.goBack();

  await ada.press("Leaderboard");
  await ada.page.getByRole("radio", { name: "Holdout" }).check();
  await expect(ada.page.getByRole("row", { name: /Ada.*You.*Practice Ground.*Solo.*Replay.*3$/i })).toBeVisible();
  await ada.expectAccessible();
  await ada.press("Back", "Profile", "Move to another device");
  const code = await ada.page.getByText(/^(\w{4}-){5}\w{4}$/).textContent();
  await ada.page.close();

  const phone = await openPlayer("Nobody", PHONE);
  await phone.page.goto(`${server.url}?profile#1.${code}`);
  await phone.press("Use this profile");
  await phone.expectText("Waves cleared: 3");
  expect(phone.page.url()).not.toContain("#");
  await phone.expectAccessible();
  await phone.press("Delete profile", "Delete for good");
  await phone.expectText("Finish a match");
  const board = await (await fetch(`${server.url}api/v1/leaderboard?mode=holdout`)).json();
  expect(board.players).toMatchObject([{ name: "Deleted pilot", value: 3 }]);
});

test("a browser that blocks storage plays as a guest", async ({ openPlayer }) => {
  const guest = await openPlayer("Guest", {
    before: () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Blocked", "SecurityError");
        },
      }),
  });
  await guest.press("Profile");
  await guest.expectText("you play as a guest");
  await guest.press("Back");
  await guest.play();
});
