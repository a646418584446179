// The client's frame time and memory, measured in Chromium with software WebGL.
import { chromium, type Page } from "@playwright/test";
import { openScript } from "../../e2e/browser/render/open-script.ts";
import { CHROMIUM } from "../../e2e/harness/chromium.ts";
import { loadMaps } from "../../server/maps/library.ts";
import { mean, percentile, roundSignificant } from "../harness/statistics.ts";
import type { BenchPage } from "./client-page.ts";
import { measureFirstLoad } from "./first-load.ts";

declare const bench: BenchPage;

/** Not measured: the script is still being compiled, and trails and sparks are still building up. */
const WARM_UP_FRAMES = 180;
const MATCHES = 10;

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const browser = await chromium.launch(CHROMIUM);
  try {
    const firstLoad = await measureFirstLoad(browser);
    // Script time doesn't depend on the window's size, and a small one saves waiting for software WebGL.
    const page = await browser.newPage({ viewport: { width: 320, height: 180 } });
    await openScript(page, new URL("client-page.ts", import.meta.url));
    const { storm, ...headline } = await measureStorm(page, quick ? 200 : 900);
    const matches = await measureMatches(page, quick ? 8 : 150);
    const { count, ours, readingEachFrame } = await page.evaluate((rounds) => bench.dissolves(rounds), quick ? 1 : 5);
    return {
      ...headline,
      ...firstLoad,
      dissolveRatio: roundSignificant(mean(readingEachFrame) / mean(ours)),
      storm,
      dissolves: {
        count,
        oursMs: roundSignificant(mean(ours)),
        readingEachFrameMs: roundSignificant(mean(readingEachFrame)),
      },
      matches,
    };
  } finally {
    await browser.close();
  }
}

async function measureStorm(
  page: Page,
  frames: number,
): Promise<{ frameMsP95: number; drawCalls: number; storm: object }> {
  // One more frame is drawn at the top quality, to count the draw calls that bloom adds.
  const all = await page.evaluate((count) => bench.storm(count), WARM_UP_FRAMES + frames + 1);
  const samples = all.slice(WARM_UP_FRAMES, -1);
  const each = (field: keyof (typeof samples)[number]): number[] => samples.map((sample) => sample[field]);
  const frameMs = samples.map(({ netMs, drawMs }) => netMs + drawMs);
  return {
    frameMsP95: roundSignificant(percentile(frameMs, 0.95)),
    drawCalls: Math.max(...all.map(({ drawCalls }) => drawCalls)),
    storm: {
      frames: samples.length,
      frameMsMedian: roundSignificant(percentile(frameMs, 0.5)),
      netMsMean: roundSignificant(mean(each("netMs"))),
      drawMsMean: roundSignificant(mean(each("drawMs"))),
      drawCallsWithoutBloom: Math.max(...each("drawCalls")),
      shots: Math.round(mean(each("shots"))),
      shotsOnScreen: Math.round(mean(each("shotsOnScreen"))),
      creaturesOnScreen: Math.round(mean(each("creaturesOnScreen"))),
      rays: Math.round(mean(each("rays"))),
    },
  };
}

/** The textures, buffers and heap in use after each match, once garbage has been collected. */
async function measureMatches(page: Page, frames: number): Promise<object> {
  const maps = [...loadMaps().maps.values()];
  const devTools = await page.context().newCDPSession(page);
  const retained = { textures: [] as number[], buffers: [] as number[], heapMb: [] as number[] };
  for (let seed = 0; seed < MATCHES; seed++) {
    const matchArgs = [maps[seed % maps.length], seed, frames] as Parameters<BenchPage["match"]>;
    const { textures, buffers } = await page.evaluate((args) => bench.match(...args), matchArgs);
    await devTools.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await devTools.send("Runtime.getHeapUsage");
    retained.textures.push(textures);
    retained.buffers.push(buffers);
    retained.heapMb.push(roundSignificant((usedSize + backingStorageSize) / 1e6));
  }
  return Object.fromEntries(Object.entries(retained).map(([name, values]) => [name, values.join(" ")]));
}
