import { once } from "node:events";
import { createServer } from "node:http";
import { expect, test } from "@playwright/test";
import { startServerProcess } from "../harness/server-process.ts";

test("a site named by --embed plays the game in a frame that may use no gamepad, and another site can't", async ({
  page,
}) => {
  const portal = createServer((_request, response) => {
    response.writeHead(200, { "Content-Type": "text/html", "Permissions-Policy": "gamepad=()" });
    response.end(`<iframe src="${game.url}?debug" width="640" height="400"></iframe>`);
  }).listen(0, "127.0.0.1");
  await once(portal, "listening");
  const { port } = portal.address();
  const game = await startServerProcess("--embed", `http://localhost:${port}`);
  try {
    const refused = page.waitForEvent("console", (message) => message.text().includes("frame-ancestors"));
    await page.goto(`http://127.0.0.1:${port}/`);
    await refused;

    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`http://localhost:${port}/`);
    const frame = page.frameLocator("iframe");
    await frame.getByRole("button", { name: "Solo Holdout" }).click();
    await expect(frame.getByRole("region", { name: "Your ship" })).toBeVisible();
    await page.keyboard.down("KeyF");
    const ownShots = () =>
      frame.locator("body").evaluate(() => window.emberdeep.view().shots.filter(({ id }) => id < 0).length);
    await expect.poll(ownShots).toBeGreaterThan(0);
    expect(errors).toEqual([]);
  } finally {
    await game.child.signal("SIGINT");
    portal.close().closeAllConnections();
  }
});
