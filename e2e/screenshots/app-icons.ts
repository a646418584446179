import { fileURLToPath } from "node:url";
import type { Browser } from "@playwright/test";

/** Draws app-icon.svg at the sizes that the manifest names, because home screens take only bitmaps. */
export async function saveAppIcons(browser: Browser): Promise<void> {
  for (const size of [192, 512]) {
    const page = await browser.newPage({ viewport: { width: size, height: size } });
    await page.goto(new URL("app-icon.svg", import.meta.url).href);
    await page.screenshot({ path: fileURLToPath(new URL(`../../client/public/icon-${size}.png`, import.meta.url)) });
    await page.close();
  }
}
