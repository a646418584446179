import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import pg from "pg";
import { CapturedProcess } from "../harness/captured-process.ts";
import { freePort } from "../harness/server-process.ts";

const VERSIONS = "/usr/lib/postgresql";
/** Postgres refuses to run as root, so root runs it as nobody. */
const USER = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : null;
const NAME = "emberdeep";

/** Debian's Postgres on a loopback port, with the user and password of the compose file. It starts when first needed. */
export class Postgres {
  port = 0;
  readonly #folder = mkdtempSync(join(tmpdir(), "emberdeep-postgres-"));
  #server: CapturedProcess | undefined;
  #databases = 0;

  async #create(): Promise<void> {
    if (USER) chownSync(this.#folder, USER.uid, USER.gid);
    writeFileSync(join(this.#folder, "password"), NAME);
    const initdb = this.#run(
      "initdb",
      "-D",
      "data",
      "-U",
      NAME,
      "--pwfile=password",
      "-A",
      "scram-sha-256",
      "-E",
      "UTF8",
      "--no-sync",
    );
    if ((await initdb.exited) !== 0) throw new Error(initdb.stderr);
    this.port = await freePort();
  }

  /** Does nothing if it is running. */
  async start(): Promise<void> {
    if (this.#server?.isRunning) return;
    if (this.port === 0) await this.#create();
    const server = this.#run("postgres", "-D", "data", "-h", "127.0.0.1", "-p", `${this.port}`, "-k", "", "-F");
    this.#server = server;
    while (!server.stderr.includes("ready to accept connections")) {
      if (!server.isRunning) throw new Error(server.stderr);
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  }

  /** Breaks its connections, as `pg_ctl stop` does. */
  async stop(): Promise<void> {
    await this.#server?.signal("SIGINT");
  }

  async remove(): Promise<void> {
    await this.stop();
    rmSync(this.#folder, { recursive: true });
  }

  /** Creates an empty database, and returns its URL. */
  async newDatabase(): Promise<string> {
    await this.start();
    const name = `test_${++this.#databases}`;
    const server = `postgres://${NAME}:${NAME}@127.0.0.1:${this.port}`;
    const client = new pg.Client(`${server}/postgres`);
    await client.connect();
    await client.query(`create database ${name}`).finally(() => client.end());
    return `${server}/${name}`;
  }

  #run(program: string, ...args: string[]): CapturedProcess {
    const version = readdirSync(VERSIONS).sort().at(-1)!;
    return new CapturedProcess([join(VERSIONS, version, "bin", program), ...args], {
      cwd: this.#folder,
      env: {},
      ...USER,
    });
  }
}
