import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { CapturedProcess } from "../../harness/captured-process.ts";
import {
  freePort,
  PROJECT_DIR,
  SOURCE_COMMAND,
  spawnServer,
  startServerProcess,
} from "../../harness/server-process.ts";
import { createLobby, expectMatchAdvances, newPlayer, openServer } from "../../harness/socket-helpers.ts";
import { memoryStorage } from "../../harness/socket-player.ts";

const SAMPLE_MAP = join(PROJECT_DIR, "maps", readdirSync(`${PROJECT_DIR}maps`).find((name) => /\.tm[jx]$/.test(name))!);

async function emberdeep(...args: string[]) {
  const child = new CapturedProcess([...SOURCE_COMMAND, ...args]);
  return { code: await child.exited, stdout: child.stdout, stderr: child.stderr };
}

function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), "emberdeep-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("the command prints its version and help, and checks a map", async () => {
  expect(await emberdeep("--version")).toEqual({ code: 0, stdout: `${manifest.version}\n`, stderr: "" });
  expect((await emberdeep("--help")).stdout).toMatch(/--port PORT.*EMBERDEEP_PORT.*rooms=200/s);
  expect(JSON.parse((await emberdeep("map", "check", SAMPLE_MAP, "--json")).stdout)).toHaveProperty("spawns");
  expect((await emberdeep("map", "check", "missing.tmj")).code).toBe(1);
});

test("a bad flag, a port in use and a Redis that is down each print a one-line error", async () => {
  const { port } = await openServer();
  const cases = [
    [["--prot", "80"], /^There is no --prot flag/],
    [["--host", "127.0.0.1", "--port", `${port}`], /^Port \d+ is in use: .* --port/],
    [["--redis", `redis://:hunter2@127.0.0.1:${await freePort()}`], /^Redis at 127.0.0.1:\d+ cannot be used/],
  ] as const;
  for (const [args, message] of cases) {
    const { code, stdout, stderr } = await emberdeep(...args);
    expect({ code, stdout, lines: stderr.trim().split("\n").length }).toEqual({ code: 1, stdout: "", lines: 1 });
    expect(stderr).toMatch(message);
    expect(stderr).not.toContain("hunter2");
  }
});

test("the server loads custom maps despite a bad one, ignores .env, logs no token, and stops on Ctrl-C", async () => {
  const cwd = tempFolder();
  copyFileSync(SAMPLE_MAP, join(cwd, `my-cave${extname(SAMPLE_MAP)}`));
  writeFileSync(join(cwd, "broken.tmj"), "{");
  writeFileSync(join(cwd, ".env"), "EMBERDEEP_PORT=nonsense\n");
  const env = { EMBERDEEP_HOST: "127.0.0.1", EMBERDEEP_PORT: "0", EMBERDEEP_MAPS: ".", EMBERDEEP_LOG: "debug" };
  const { child, url } = await spawnServer([...SOURCE_COMMAND, "--limit", "load=100"], { cwd, env });
  onTestFinished(() => void child.signal("SIGKILL"));
  expect(child.stdout).toBe(`Emberdeep is ready. Play at ${url}\n`);

  const { modes } = (await (await fetch(`${url}api/maps`)).json()).find(({ id }: { id: string }) => id === "my-cave");
  const storage = memoryStorage();
  await newPlayer(url, storage).create("Ada", { settings: { mode: modes[0], map: "my-cave" }, start: true });
  const [, token] = JSON.parse(storage.getItem("emberdeep.seat")!).token.split(":");
  const ada = newPlayer(url, storage);
  await ada.resume();
  await expectMatchAdvances(ada);
  expect(ada.view()!.map.id).toBe("my-cave");

  expect(await child.signal("SIGINT")).toBe(0);
  await expect.poll(() => ada.reason).toBe("shutting-down");
  const messages = child.stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line).msg);
  expect(messages).toEqual(expect.arrayContaining([expect.stringContaining("broken.tmj"), "room opened"]));
  expect(child.stderr).not.toContain(token);
});

test("a log that cannot be written does not stop the server", async () => {
  const flags = ["--host", "127.0.0.1", "--port", "0", "--limit", "load=100", "--log", "info"];
  const maps = tempFolder();
  writeFileSync(join(maps, "broken.tmj"), "{");
  // Opened for reading only, so every write fails, as on a full disk.
  const { child, url } = await spawnServer([
    "sh",
    "-c",
    'exec "$@" 2</dev/null',
    "sh",
    ...SOURCE_COMMAND,
    ...flags,
    "--maps",
    maps,
  ]);
  onTestFinished(() => void child.signal("SIGKILL"));
  const [ada] = await createLobby(url, ["Ada"], { start: true });
  await expectMatchAdvances(ada);
  expect(await child.signal("SIGINT")).toBe(0);
});

test("SIGTERM stops new matches, tells players, and lets a running match continue until the drain limit", async () => {
  const { child, url } = await startServerProcess("--limit", "drain=4");
  onTestFinished(() => void child.signal("SIGKILL"));
  const [waiting] = await createLobby(url, ["Waiting"]);
  const [ada] = await createLobby(url, ["Ada"], { start: true });
  const exited = child.signal("SIGTERM");
  await expect.poll(() => [ada.room.closing, waiting.reason]).toEqual([true, "shutting-down"]);
  expect((await fetch(`${url}healthz`)).status).toBe(503);
  expect((await waiting.play("Late"))?.reason).toBe("shutting-down");
  await expectMatchAdvances(ada);
  expect(await exited).toBe(0);
  await expect.poll(() => ada.reason).toBe("shutting-down");
});
