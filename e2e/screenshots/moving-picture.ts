import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { Browser } from "@playwright/test";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { openScript } from "../browser/render/open-script.ts";
import type { FightPage } from "./fight-page.ts";

declare const fight: FightPage;

const SECONDS = 5;
const FRAME_RATE = 25;
const WIDTH = 832;

/** Saves the README's animation: a bot match, drawn by the game's own renderer. It needs `ffmpeg`. */
export async function saveMovingPicture(browser: Browser, map: ArenaMap): Promise<void> {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  await openScript(page, new URL("fight-page.ts", import.meta.url));
  const font = readFileSync(new URL(import.meta.resolve("@fontsource/oxanium/files/oxanium-latin-700-normal.woff2")));
  await page.evaluate(async (base64) => {
    const face = new FontFace("Oxanium", `url(data:font/woff2;base64,${base64})`, { weight: "500 700" });
    document.fonts.add(await face.load());
  }, font.toString("base64"));
  await page.evaluate(([map, seconds]) => fight.start(map, seconds), [map, SECONDS] as const);
  const frames: Buffer[] = [];
  while (frames.length < SECONDS * FRAME_RATE)
    frames.push(Buffer.from(await page.evaluate((ms) => fight.nextFrame(ms), 1000 / FRAME_RATE), "base64"));
  await page.close();

  const file = fileURLToPath(new URL("../../docs/pictures/fight.webp", import.meta.url));
  const options = `-loglevel error -y -f image2pipe -framerate ${FRAME_RATE} -i - -vf scale=${WIDTH}:-2 -quality 55 -loop 0`;
  execFileSync("ffmpeg", [...options.split(" "), file], { input: Buffer.concat(frames), stdio: ["pipe", 1, 2] });
}
