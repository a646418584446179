import { expect } from "@playwright/test";
import { test } from "../../harness/fixtures.ts";

const MOST_BYTES = 750_000;

// Browsers ask for Brotli only in secure contexts, so a friend on the LAN gets gzip: the larger of the two.
test.use({ extraHTTPHeaders: { "Accept-Encoding": "gzip" } });

test("the first load shows progress, stays under 750 kB and asks no other host for anything", async ({
  page,
  server,
}) => {
  const asked: string[] = [];
  page.on("request", (request) => asked.push(request.url()));
  const { promise: seen, resolve: carryOn } = Promise.withResolvers<void>();
  await page.route("**/arena-*.js", (route) => seen.then(() => route.continue()));

  await page.goto(server.url, { waitUntil: "commit" });
  await expect(page.getByRole("progressbar")).toBeVisible();
  carryOn();
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await expect(page.getByRole("region", { name: "Your ship" })).toBeVisible();

  const fetched = [...new Set(asked)].filter((url) => !/^(data|blob):/.test(url));
  expect(fetched.filter((url) => !url.startsWith(server.url))).toEqual([]);
  const bytes = await page.evaluate(() =>
    performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0),
  );
  test.info().annotations.push({ type: "bytes", description: String(bytes) });
  expect(bytes).toBeGreaterThan(300_000);
  expect(bytes).toBeLessThanOrEqual(MOST_BYTES);
});
