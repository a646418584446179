import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, expect } from "@playwright/test";
import { freePort, PROJECT_DIR } from "../harness/server-process.ts";
import { commandOf, INSTRUCTIONS, instruction } from "./dockerfile.ts";
import { debugView, pressPlay } from "./page-helpers.ts";
import { run, type Services, test } from "./services.ts";

/** The environment of someone who has the system's Node and npm, and nothing of this checkout's. */
const PATH = process.env
  .PATH!.split(delimiter)
  .filter((folder) => !folder.includes("node_modules"))
  .join(delimiter);
const USER_ENV = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !name.startsWith("npm_"))),
  PATH,
};

/** What a clone would hold if the working tree were committed. */
function copySources(to: string): string {
  const files = run(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]).split("\0");
  for (const file of files) if (file && existsSync(PROJECT_DIR + file)) cpSync(PROJECT_DIR + file, join(to, file));
  return to;
}

/** Plays and then reloads, because reconnecting runs code that joining does not. */
async function playAgainst(services: Services, browser: Browser, command: string[], cwd: string, env = {}) {
  const port = await freePort();
  const settings = {
    ...env,
    PATH,
    EMBERDEEP_HOST: "127.0.0.1",
    EMBERDEEP_PORT: `${port}`,
    EMBERDEEP_LIMIT: "load=100",
  };
  const child = await services.start(command, port, { cwd, env: settings });
  const url = await child.waitForOutput(/http:\S+/);
  const page = await services.page(browser);
  const { room, me } = await pressPlay(page, url, "Ada");
  await page.reload();
  await expect.poll(() => debugView(page)).toMatchObject({ room, me });
  await page.close();
  expect(child.stderr).toBe("");
  return { child, settings };
}

async function installAndPlay(services: Services, browser: Browser, source: string): Promise<void> {
  const home = join(services.folder, "home");
  mkdirSync(home);
  writeFileSync(join(home, "package.json"), "{}");
  run(["npm", "install", "--omit=dev", "--no-audit", "--no-fund", source], home, USER_ENV);
  expect(readdirSync(join(home, "node_modules"))).not.toContain("vite");
  await playAgainst(services, browser, [join(home, "node_modules/.bin/emberdeep")], home);
}

test("a signal to npm start reaches the server", async ({ services }) => {
  const port = await freePort();
  const command = ["npm", "start", "--", "--host", "127.0.0.1", "--port", `${port}`];
  const npm = await services.start(command, port, { cwd: PROJECT_DIR, env: USER_ENV });
  const url = await npm.waitForOutput(/http:\S+/);
  await npm.signal("SIGTERM");
  await expect(fetch(url)).rejects.toThrow();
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

test("the Dockerfile's steps, with only the files that it copies, make a playable game", async ({
  services,
  browser,
}) => {
  const context = copySources(join(services.folder, "context"));
  const env = {};
  let stage = "";
  for (const [keyword, rest] of INSTRUCTIONS) {
    const words = rest.split(" ");
    if (keyword === "FROM") stage = join(services.folder, words[2] ?? "image", "app");
    if (keyword === "WORKDIR") mkdirSync(join(dirname(stage), rest), { recursive: true });
    if (keyword === "ENV") Object.assign(env, Object.fromEntries(words.map((pair) => pair.split("="))));
    if (keyword === "RUN") run(["sh", "-c", rest], stage, USER_ENV);
    if (keyword !== "COPY") continue;
    const from = words[0]!.startsWith("--from=")
      ? join(services.folder, words.shift()!.slice("--from=".length))
      : context;
    const to = words.pop()!;
    for (const source of words)
      cpSync(join(from, source), join(stage, to, to.endsWith("/") ? basename(source) : ""), { recursive: true });
  }
  expect(instruction("USER")).toBe("node");
  expect(readdirSync(stage)).not.toContain("node_modules");

  const { child, settings } = await playAgainst(services, browser, commandOf("ENTRYPOINT"), stage, env);
  const checkHealth = () => run(commandOf("HEALTHCHECK"), stage, settings);
  expect(checkHealth).not.toThrow();
  await child.signal("SIGINT");
  expect(checkHealth).toThrow();
});
