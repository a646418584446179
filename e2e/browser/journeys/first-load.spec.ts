import { expect } from "@playwright/test";
import russian from "../../../client/i18n/catalogs/ru.json" with { type: "json" };
import { test } from "../../harness/fixtures.ts";

const MAX_BYTES = 400_000;

// Browsers ask for Brotli only in secure contexts, so a LAN player gets gzip, which is larger.
// Russian has the largest catalog, and a typeface of its own.
test.use({ locale: "ru", extraHTTPHeaders: { "Accept-Encoding": "gzip" } });

test("the first load shows progress, stays under 400 kB and makes no request to another host", async ({
  page,
  server,
}) => {
  const requested: string[] = [];
  page.on("request", (request) => requested.push(request.url()));
  const { promise: progressSeen, resolve: resumeDownload } = Promise.withResolvers<void>();
  await page.route("**/arena-*.js", (route) => progressSeen.then(() => route.continue()));

  await page.goto(server.url, { waitUntil: "commit" });
  await expect(page.getByRole("progressbar")).toBeVisible();
  resumeDownload();
  await page.getByRole("button", { name: russian["home.play"], exact: true }).click();
  await expect(page.getByRole("region", { name: russian["hud.ship"] })).toBeVisible();

  const fetched = [...new Set(requested)].filter((url) => !/^(data|blob):/.test(url));
  expect(fetched.filter((url) => !url.startsWith(server.url))).toEqual([]);
  const bytes = await page.evaluate(() =>
    performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0),
  );
  test.info().annotations.push({ type: "bytes", description: String(bytes) });
  expect(bytes).toBeGreaterThan(300_000);
  expect(bytes).toBeLessThanOrEqual(MAX_BYTES);
});
