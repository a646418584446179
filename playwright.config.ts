import { defineConfig } from "@playwright/test";
import { CHROMIUM } from "./e2e/harness/chromium.ts";
import { OWN_CLIENT_DIR } from "./e2e/harness/client-build.ts";

export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  globalSetup: "./e2e/harness/client-build.ts",
  outputDir: OWN_CLIENT_DIR ? `${OWN_CLIENT_DIR}-results` : "test-results",
  // Software WebGL takes every core that it can get.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 20_000 },
  use: { launchOptions: CHROMIUM, viewport: { width: 960, height: 540 }, screenshot: "only-on-failure" },
  projects: [
    { name: "browser", testIgnore: ["**/cluster/**", "**/extended/**", "**/other-browsers/**", "**/image/**"] },
    { name: "extended", testDir: "e2e/extended", timeout: 180_000 },
    { name: "firefox", testDir: "e2e/other-browsers", timeout: 180_000 },
    { name: "webkit", testDir: "e2e/other-browsers", timeout: 180_000 },
    { name: "cluster", testDir: "e2e/cluster", timeout: 240_000 },
    { name: "image", testDir: "e2e/image", timeout: 600_000 },
  ],
});
