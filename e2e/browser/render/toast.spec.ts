import { expect, test } from "@playwright/test";
import { openScript } from "./open-script.ts";

test("a toast shown just as the previous one expires stays for its full duration", async ({ page }) => {
  await page.clock.install({ time: 0 });
  await openScript(page, new URL("toast-page.ts", import.meta.url));
  await page.clock.pauseAt(600_000);
  const shown = () => page.getByRole("paragraph").textContent();
  // The first toast's timer starts up to a frame after it is shown, so try a range of times around its expiry.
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
