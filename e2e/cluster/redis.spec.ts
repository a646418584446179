import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { type AddressInfo, connect, createServer, type Server, type Socket } from "node:net";
import { join } from "node:path";
import { createServer as createTlsServer } from "node:tls";
import { expect } from "@playwright/test";
import { CapturedProcess } from "../harness/captured-process.ts";
import { freePort, PROJECT_DIR } from "../harness/server-process.ts";
import { ENTRYPOINT } from "./dockerfile.ts";
import { logMessages, run, type Services, test } from "./services.ts";

const GAME = [...ENTRYPOINT, "--host", "127.0.0.1", "--limit", "load=100"];

async function startRedis(services: Services, ...args: string[]) {
  const port = await freePort();
  await services.start(["redis-server", ...args, "--bind", "127.0.0.1", "--port", `${port}`], port);
  return { port, send: (command: string) => run(["redis-cli", "-p", `${port}`, ...command.split(" ")]) };
}

async function startGame(services: Services, redisUrl: string, env = {}) {
  const port = await freePort();
  const child = await services.start([...GAME, "--port", `${port}`, "--redis", redisUrl], port, {
    cwd: PROJECT_DIR,
    env,
  });
  return { child, url: await child.waitForOutput(/http:\S+/) };
}

/** Makes the server forward its connections to a port, like an address that can be moved or a link that can fail. */
async function forward(server: Server, event: "connection" | "secureConnection", port: number) {
  const sockets: Socket[] = [];
  const link = {
    target: port,
    port: 0,
    /** The open connections carry nothing more, and are not closed. */
    silence() {
      for (const socket of sockets) socket.unpipe();
    },
  };
  server.on(event, (client: Socket) => {
    const redis = connect(link.target, "127.0.0.1");
    for (const socket of [client, redis]) sockets.push(socket.on("error", () => {}).unref());
    client.pipe(redis).pipe(client);
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  link.port = (server.address() as AddressInfo).port;
  return link;
}

/** Two processes that reach Redis through one link, with a lobby in the first. */
async function startPair(services: Services) {
  const redis = await startRedis(services, "--save", "");
  const link = await forward(createServer(), "connection", redis.port);
  const url = `redis://127.0.0.1:${link.port}`;
  const [first, second] = await Promise.all([startGame(services, url), startGame(services, url)]);
  const host = services.player(first.url);
  await host.create("Ada", {});

  /** Both processes log the fault once and then recover, so that the second can seat a player in the first's room. */
  async function expectRecovery(fault: RegExp, repair = () => {}): Promise<void> {
    for (const { child } of [first, second])
      await expect.poll(() => logMessages(child), { intervals: [100] }).toContainEqual(expect.stringMatching(fault));
    repair();
    for (const { child } of [first, second]) {
      await expect.poll(() => logMessages(child).at(-1), { intervals: [100] }).toBe("Redis is back");
      expect(logMessages(child).filter((message) => fault.test(message))).toHaveLength(1);
    }
    expect(await services.player(second.url).join("Bob", host.lobby.code)).toBeNull();
  }
  return { redis, link, second, expectRecovery };
}

test("when the link to Redis goes silent, Play still works, and both connections are replaced", async ({
  services,
}) => {
  const { link, second, expectRecovery } = await startPair(services);
  link.silence();
  const startedAt = performance.now();
  expect(await services.player(second.url).play("Cy")).toBeNull();
  expect(performance.now() - startedAt).toBeLessThan(3000);
  await expectRecovery(/^Redis is away/);
});

test("an ACL that loses its channels is logged, and the cluster recovers when it gets them back", async ({
  services,
}) => {
  const { redis, expectRecovery } = await startPair(services);
  redis.send("acl setuser default resetchannels");
  await expectRecovery(/may not use channels/, () => redis.send("acl setuser default allchannels"));
});

test("a primary that becomes a replica is logged, and the address is followed to the new primary", async ({
  services,
}) => {
  const { redis, link, expectRecovery } = await startPair(services);
  const promoted = await startRedis(services, "--save", "");
  redis.send(`replicaof 127.0.0.1 ${promoted.port}`);
  await expectRecovery(/read-only replica/, () => (link.target = promoted.port));
});

test("a Redis that cannot serve a cluster is refused at start-up, in one line that says why", async ({ services }) => {
  writeFileSync(join(services.folder, "sentinel.conf"), "");
  const cases = [
    [["sentinel.conf", "--sentinel"], "", /like a Sentinel/],
    [["--replicaof", "127.0.0.1", `${await freePort()}`], "", /read-only replica/],
    [["--user", "game", "on", ">hunter2", "allkeys", "+@all"], "game:hunter2@", /may not use channels/],
    [["--requirepass", "other"], ":hunter2@", /refused the user or password/],
    [["--maxmemory", "1"], "", /out of memory/],
  ] as const;
  for (const [args, credentials, reason] of cases) {
    const { port } = await startRedis(services, ...args);
    const command = [...GAME, "--port", "0", "--redis", `redis://${credentials}127.0.0.1:${port}`];
    const game = new CapturedProcess(command, { cwd: PROJECT_DIR, env: { PATH: process.env.PATH }, timeout: 15_000 });
    expect(await game.exited).toBe(1);
    expect(game.stderr).toMatch(/^Redis at 127.0.0.1:\d+ cannot be used, because .*\n$/);
    expect(game.stderr).toMatch(reason);
    expect(game.stderr).not.toContain("hunter2");
  }
});

test("rediss:// sends the host's name, and a password may hold an encoded %", async ({ services }) => {
  const redis = await startRedis(services, "--save", "", "--requirepass", "100%sure");
  const [key, cert] = [join(services.folder, "redis.key"), join(services.folder, "redis.crt")];
  run([..."openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost".split(" "), "-keyout", key, "-out", cert]);
  const names: unknown[] = [];
  const tls = createTlsServer({ key: readFileSync(key), cert: readFileSync(cert) }, ({ servername }) =>
    names.push(servername),
  );
  const link = await forward(tls, "secureConnection", redis.port);
  await startGame(services, `rediss://:100%25sure@localhost:${link.port}`, { NODE_EXTRA_CA_CERTS: cert });
  expect(names).toEqual(["localhost", "localhost"]);
});
