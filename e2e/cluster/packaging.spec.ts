import { cpSync, existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, expect } from "@playwright/test";
import manifest from "../../package.json" with { type: "json" };
import { freePort, PROJECT_DIR } from "../harness/server-process.ts";

import { playAndReload } from "./page-helpers.ts";
import { run, type Services, test } from "./services.ts";

/** The environment of someone who has the system's Node and npm, and nothing of this checkout's. */
const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_"))),
  PATH,
  npm_config_prefer_offline: "true",
};

/** What a clone would hold if the working tree were committed. */
function copySources(to: string): string {
  const files = run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files) if (file && existsSync(PROJECT_DIR + file)) cpSync(PROJECT_DIR + file, join(to, file));
  return to;
}

async function installAndPlay(services: Services, browser: Browser, source: string): Promise<void> {
  const home = join(services.folder, "home");
  mkdirSync(home);
  writeFileSync(join(home, "package.json"), "{}");
  run(["npm", "install", "--omit=dev", "--no-audit", "--no-fund", source], home, USER_ENV);
  expect(readdirSync(join(home, "node_modules"))).not.toContain("vite");
  const port = await freePort();
  const env = { PATH, EMBERDEEP_HOST: "127.0.0.1", EMBERDEEP_PORT: `${port}`, EMBERDEEP_LIMIT: "load=100" };
  const child = await services.start([join(home, "node_modules/.bin/emberdeep")], port, { cwd: home, env });
  await playAndReload(await services.page(browser), await child.waitForOutput(/http:\S+/));
  expect(child.stderr).toBe("");
}

test("npm start serves a current build without development tools, and drains on SIGTERM", async ({ services }) => {
  const checkout = copySources(join(services.folder, "checkout"));
  cpSync(`${PROJECT_DIR}dist`, join(checkout, "dist"), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(checkout, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(`${PROJECT_DIR}node_modules/${name}`, link);
  }
  const port = await freePort();
  const command = ["npm", "start", "--", "--host", "127.0.0.1", "--port", `${port}`, "--limit", "load=100"];
  // With a dry run, an install by mistake can't write through the links.
  const npm = await services.start(command, port, { cwd: checkout, env: { ...USER_ENV, npm_config_dry_run: "true" } });
  const ada = services.player(await npm.waitForOutput(/http:\S+/));
  expect(npm.stderr).not.toMatch(/Installing|Building/);

  await ada.play("Ada");
  const exited = npm.signal("SIGTERM");
  await expect.poll(() => ada.room.closing).toBe(true);
  expect(npm.isRunning).toBe(true);
  await ada.leave();
  expect(await exited).toBe(0);
});

test("installed from npm pack, emberdeep serves a playable game", async ({ services, browser }) => {
  run(["npm", "pack", "--pack-destination", services.folder]);
  await installAndPlay(services, browser, join(services.folder, readdirSync(services.folder)[0]!));
});

test("installed from a git URL, emberdeep serves a playable game", async ({ services, browser }) => {
  const repository = copySources(join(services.folder, "repository"));
  const git = ["git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"];
  for (const step of ["init", "add .", "commit -m Everything"]) run([...git, ...step.split(" ")], repository);
  await installAndPlay(services, browser, `git+${pathToFileURL(repository)}`);
});
