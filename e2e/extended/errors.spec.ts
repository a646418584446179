import { expect } from "@playwright/test";
import { FAILURES } from "../../shared/protocol/lobby/failures.ts";
import { test } from "../browser/journeys/fixtures.ts";
import { QUIET_SERVER } from "../browser/journeys/quiet-server.ts";
import { SocketPlayer } from "../harness/socket-player.ts";

test.use({ serverOptions: QUIET_SERVER });

test("a browser without WebGL is told what to do", async ({ page, server }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.includes("webgl") ? null : getContext.call(this, kind, options);
    };
  });
  await page.goto(server.url);
  await expect(page.getByRole("alert")).toHaveText(/^Emberdeep needs WebGL, so [^.]+\.$/);
});

test("loading shows progress, and a failed download shows an error", async ({ page, server }) => {
  const asked = new Promise((resolve) => page.route("**/assets/arena-*.js", resolve));
  await page.goto(server.url, { waitUntil: "commit" });
  await expect.poll(() => page.getByRole("progressbar").evaluate(({ value }) => value)).toBeGreaterThan(0.1);
  await (await asked).abort();
  await expect(page.getByRole("alert")).toContainText("could not be downloaded");
  await expect(page.getByRole("button", { name: "Reload" })).toBeVisible();
});

function blockStorage(): void {
  for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException("Access is denied for this document.", "SecurityError");
      },
    });
  }
}

test("each join failure has its own message and recovery button, with storage blocked", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada", { at: `${server.url}?room=BCDFGH`, before: blockStorage });
  await ada.press("Play");
  await ada.expectText(FAILURES.unknown);
  await ada.press("Find a lobby");

  const code = ada.page.getByLabel("Code or invitation link");
  await code.fill("hello");
  await ada.press("Join by code");
  await ada.expectText(FAILURES["bad-code"]);
  await ada.press("Back to the lobbies");

  const bots = Array.from({ length: 8 }, () => new SocketPlayer(server.url));
  await bots[0].create("Host", { access: "private", settings: { mode: "holdout" } });
  const [room] = server.rooms.keys();
  await Promise.all(bots.slice(1).map((each) => each.join("Crew", room)));
  await code.fill(`${server.url}?room=${room}`);
  await ada.press("Join by code");
  await ada.expectText(FAILURES.full);
  await ada.page.getByRole("dialog").getByRole("button", { name: "Watch" }).click();
  await expect(ada.page.getByRole("list", { name: "Spectators" })).toContainText("Ada");
  await Promise.all(bots.map((each) => each.leave()));
  await ada.press("Leave", "Back");

  await ada.page.context().setOffline(true);
  await ada.press("Play");
  await ada.expectText(FAILURES.unreachable);
  await ada.page.context().setOffline(false);
  await ada.press("Try again");
  await ada.expectInMatch();
});

test.describe("after an update", () => {
  test.use({ serverOptions: { ...QUIET_SERVER, version: "newer" } });

  test("a page older than the server offers to reload", async ({ openPlayer }) => {
    const ada = await openPlayer("Ada");
    await ada.press("Play");
    await ada.expectText(FAILURES.outdated);
    await expect(ada.button("Reload")).toBeFocused();
  });
});
