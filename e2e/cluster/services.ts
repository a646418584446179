// Real Redis, nginx and game processes, each ended with the test that started it.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Browser, test as base, expect, type Page } from "@playwright/test";
import { CapturedProcess } from "../harness/captured-process.ts";
import { PROJECT_DIR } from "../harness/server-process.ts";
import { SocketPlayer } from "../harness/socket-player.ts";
import { Postgres } from "./postgres.ts";

export class Services {
  readonly folder = mkdtempSync(join(tmpdir(), "emberdeep-"));
  readonly postgres: Postgres;
  readonly #children: CapturedProcess[] = [];
  readonly #players: SocketPlayer[] = [];
  readonly #pages: Page[] = [];

  constructor(postgres: Postgres) {
    this.postgres = postgres;
  }

  /** Resolves once the command is listening on the port. */
  async start(command: string[], port: number, options: { cwd?: string; env?: object } = {}): Promise<CapturedProcess> {
    const env = { PATH: `${process.env.PATH}:/usr/sbin`, ...options.env };
    const child = new CapturedProcess(command, { cwd: options.cwd ?? this.folder, env });
    this.#children.push(child);
    await expect
      .poll(async () => (await isListening(port)) || child.stdout + child.stderr, { intervals: [50], timeout: 60_000 })
      .toBe(true);
    return child;
  }

  /** Puts nginx's temporary files in the test's folder, and otherwise uses the configuration unchanged. */
  nginx(configuration: string, port: number): Promise<CapturedProcess> {
    const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((use) => `${use}_temp_path ${use};`);
    writeFileSync(join(this.folder, "nginx.conf"), configuration.replace("http {", `http { ${temporary.join(" ")}`));
    return this.start(
      ["nginx", "-p", this.folder, "-c", "nginx.conf", "-e", "stderr", "-g", "daemon off; pid nginx.pid;"],
      port,
    );
  }

  player(url: string, storage?: ConstructorParameters<typeof SocketPlayer>[1]): SocketPlayer {
    const player = new SocketPlayer(url, storage);
    this.#players.push(player);
    return player;
  }

  async page(browser: Browser): Promise<Page> {
    const page = await browser.newPage({ viewport: { width: 640, height: 360 }, ignoreHTTPSErrors: true });
    this.#pages.push(page);
    return page;
  }

  async leaveAll(): Promise<void> {
    await Promise.all(this.#players.map((player) => player.leave()));
  }

  async close(): Promise<void> {
    await Promise.all([this.leaveAll(), ...this.#pages.map((page) => page.close())]);
    for (const child of this.#children.reverse()) {
      // A test may have paused it with SIGSTOP.
      void child.signal("SIGCONT");
      await child.signal("SIGINT");
    }
    rmSync(this.folder, { recursive: true });
  }
}

export const test = base.extend<{ services: Services }, { postgres: Postgres }>({
  postgres: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const postgres = new Postgres();
      await use(postgres);
      await postgres.remove();
    },
    { scope: "worker" },
  ],
  services: async ({ postgres }, use) => {
    const services = new Services(postgres);
    await use(services);
    await services.close();
  },
});

export function run([command, ...args]: string[], cwd = PROJECT_DIR, env = process.env): string {
  return execFileSync(command!, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "pipe"] });
}

export function logMessages({ stderr }: CapturedProcess): string[] {
  return stderr
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line).msg);
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, "127.0.0.1");
  const listening = await once(socket, "connect").then(
    () => true,
    () => false,
  );
  socket.destroy();
  return listening;
}
