import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { fileURLToPath } from "node:url";

export const PROJECT_DIR = fileURLToPath(new URL("../..", import.meta.url));
export const FROM_SOURCE = [process.execPath, `${PROJECT_DIR}server/cli/main.ts`];

/** A child process whose output is kept. */
export class Child {
  stdout = "";
  stderr = "";
  /** Its exit code, or null if a signal ended it. */
  readonly exited: Promise<number | null>;
  readonly #process: ChildProcess;

  constructor([command, ...args]: string[], options: SpawnOptions = {}) {
    this.#process = spawn(command!, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
    this.#process.stdout!.on("data", (text) => (this.stdout += text));
    this.#process.stderr!.on("data", (text) => (this.stderr += text));
    this.exited = once(this.#process, "close").then(([code]) => code);
  }

  /** Resolves with the first text on standard output that matches. */
  prints(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const look = () => {
        const found = pattern.exec(this.stdout);
        if (found) resolve(found[0]);
      };
      this.#process.stdout!.on("data", look);
      this.exited.then(
        () => reject(new Error(`It ended without printing ${pattern}:\n${this.stdout}${this.stderr}`)),
        reject,
      );
      look();
    });
  }

  signal(signal: NodeJS.Signals): Promise<number | null> {
    this.#process.kill(signal);
    return this.exited;
  }
}

export interface ServerProcess {
  child: Child;
  url: string;
  /** The value on the line of /metrics that begins with this, or 0. */
  metric(name: string): Promise<number>;
}

/** Runs a command that serves the game, and waits for its greeting. */
export async function serveWith(command: string[], options?: SpawnOptions): Promise<ServerProcess> {
  const child = new Child(command, options);
  const url = await child.prints(/http:\/\/\S+:\d+\//);
  return { child, url, metric: (name) => readMetric(url, name) };
}

/** `emberdeep` on a free port of loopback. It never counts as overloaded, since a test's machine may be. */
export function startServerProcess(...flags: string[]): Promise<ServerProcess> {
  return serveWith([...FROM_SOURCE, "--host", "127.0.0.1", "--port", "0", "--limit", "load=100", ...flags]);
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
