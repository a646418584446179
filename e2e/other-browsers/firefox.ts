import { type KeyInput, launch } from "puppeteer-core";
import { type Driver, WINDOW } from "./driver.ts";

/** Firefox over WebDriver BiDi, with `privacy.resistFingerprinting` on, as in Tor Browser and LibreWolf. */
export async function startFirefox(env: NodeJS.ProcessEnv): Promise<Driver> {
  const browser = await launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX_PATH || "/usr/bin/firefox-esr",
    headless: false,
    env,
    defaultViewport: WINDOW,
    extraPrefsFirefox: {
      "privacy.resistFingerprinting": true,
      "webgl.force-enabled": true,
      "media.volume_scale": "0.0",
    },
  });
  const page = await browser.newPage();
  const problems: string[] = [];
  page.on("pageerror", (error) => problems.push(String(error)));
  page.on("console", (message) => ["warn", "error"].includes(message.type()) && problems.push(message.text()));
  page.on("dialog", (dialog) => dialog.accept());
  return {
    open: async (url) => void (await page.goto(url)),
    evaluate: (run, argument) => page.evaluate(run, argument),
    click: (x, y) => page.mouse.click(x, y),
    key: (character, direction) => page.keyboard[direction](character as KeyInput),
    screenshot: async () => Buffer.from(await page.screenshot()),
    consoleProblems: async () => problems,
    close: () => browser.close(),
  };
}
