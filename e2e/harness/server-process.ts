import type { SpawnOptions } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { CapturedProcess } from "./captured-process.ts";

export const PROJECT_DIR = fileURLToPath(new URL("../..", import.meta.url));
export const SOURCE_COMMAND = [process.execPath, `${PROJECT_DIR}server/cli/main.ts`];

export interface ServerProcess {
  child: CapturedProcess;
  url: string;
  /** The value on the line of /metrics that begins with this, or 0. */
  metric(name: string): Promise<number>;
}

/** Runs a command that serves the game, and waits until it prints its URL. */
export async function spawnServer(command: string[], options?: SpawnOptions): Promise<ServerProcess> {
  const child = new CapturedProcess(command, options);
  const url = await child.waitForOutput(/http:\/\/\S+:\d+\//);
  return { child, url, metric: (name) => readMetric(url, name) };
}

/** Runs `emberdeep` on a free loopback port, with the load limit off because the test machine may be busy. */
export function startServerProcess(...flags: string[]): Promise<ServerProcess> {
  return spawnServer([
    ...SOURCE_COMMAND,
    "--host",
    "127.0.0.1",
    "--port",
    "0",
    "--limit",
    "load=100,idle=1000000",
    ...flags,
  ]);
}

export async function readMetric(url: string, name: string): Promise<number> {
  const lines = (await (await fetch(`${url}metrics`)).text()).split("\n");
  return Number(lines.find((line) => line.startsWith(`${name} `))?.slice(name.length) ?? 0);
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}
