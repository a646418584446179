import { expect, test } from "@playwright/test";
import { openScript } from "./open-script.ts";

test("a message that comes just as the one before runs out gets its whole time", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await openScript(page, new URL("toast-page.ts", import.meta.url));
  await page.clock.pauseAt(600_000);
  const shown = () => page.getByRole("paragraph").textContent();
  // The first one's timer starts up to a frame after it is shown, so every moment about its end is tried.
  for (let gapMs = 995; gapMs <= 1040; gapMs += 5) {
    await page.evaluate(() => window.show({ text: "First" }));
    await page.clock.runFor(gapMs);
    await page.evaluate(() => window.show({ text: "Second" }));
    await page.clock.runFor(900);
    expect(await shown()).toBe("Second");
    await page.clock.runFor(200);
    expect(await shown()).toBe("Nothing");
  }
});
