import type { Browser } from "@playwright/test";
import { startBenchServer } from "../harness/bench-server.ts";
import { roundSignificant } from "../harness/statistics.ts";

/** Lighthouse's slow 4G, and the fast 4G of Chrome's developer tools. Throughput is in bytes a second. */
const CONNECTIONS = {
  slow4G: { latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 },
  fast4G: { latency: 60, downloadThroughput: 1_125_000, uploadThroughput: 187_000 },
};

/** From opening the link with an empty cache, through pressing Play at once, until the ship is drawn. */
async function visit(
  browser: Browser,
  url: string,
  connection: (typeof CONNECTIONS)["slow4G"],
): Promise<{ seconds: number; kB: number }> {
  // Browsers ask for Brotli only in secure contexts, so a LAN player gets gzip, which is larger.
  const page = await browser.newPage({
    viewport: { width: 640, height: 360 },
    extraHTTPHeaders: { "Accept-Encoding": "gzip" },
  });
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Network.emulateNetworkConditions", { offline: false, ...connection });
  await page.goto(url, { waitUntil: "commit" });
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page.getByRole("region", { name: "Your ship" }).waitFor();
  const measured = await page.evaluate(() => ({
    seconds: performance.now() / 1000,
    kB:
      performance
        .getEntries()
        .reduce((sum, entry) => sum + ((entry as PerformanceResourceTiming).encodedBodySize ?? 0), 0) / 1000,
  }));
  await page.close();
  return measured;
}

export async function measureFirstLoad(browser: Browser): Promise<object> {
  const server = await startBenchServer({});
  try {
    const url = `http://127.0.0.1:${server.port}/`;
    const slow = await visit(browser, url, CONNECTIONS.slow4G);
    const fast = await visit(browser, url, CONNECTIONS.fast4G);
    return {
      firstLoadKB: roundSignificant(Math.max(slow.kB, fast.kB)),
      secondsToFly: { slow4G: roundSignificant(slow.seconds), fast4G: roundSignificant(fast.seconds) },
    };
  } finally {
    await server.stop();
  }
}
