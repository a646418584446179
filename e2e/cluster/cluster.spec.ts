import { expect } from "@playwright/test";
import { envVarName, FLAGS, type Flag } from "../../server/cli/flags.ts";
import { DEFAULT_LIMITS } from "../../server/limits/limits.ts";
import type { RoomListing } from "../../shared/protocol/lobby/lobby.ts";
import { freePort, PROJECT_DIR } from "../harness/server-process.ts";
import { memoryStorage, type SocketPlayer } from "../harness/socket-player.ts";
import { composeServices, startCluster } from "./compose.ts";
import { ENTRYPOINT } from "./dockerfile.ts";
import { debugView, pressPlay } from "./page-helpers.ts";
import { logMessages, run, type Services, test } from "./services.ts";

const START_WITHOUT_BOTS = { settings: { fillTo: 0 }, start: true };

async function listedHostNames(url: string): Promise<string[]> {
  const rooms: RoomListing[] = await (await fetch(`${url}api/rooms`)).json();
  return rooms.map(({ hostName }) => hostName).sort();
}

async function expectMatchAdvances(player: SocketPlayer): Promise<void> {
  const from = player.view()?.tick ?? 0;
  await expect.poll(() => player.view()?.tick).toBeGreaterThan(from + 30);
}

test("the compose file is valid, restarts the game, and lets its ports be changed", () => {
  const { game, game1, redis, nginx } = composeServices({ EMBERDEEP_PORT: "8000", EMBERDEEP_CLUSTER_PORT: "8001" });
  expect(game).toMatchObject({ restart: "unless-stopped", ports: [{ published: 8000, target: 2567 }] });
  expect(nginx.ports).toMatchObject([{ published: 8001 }]);
  expect([game.profiles, game1.ports, redis.ports]).toEqual([undefined, undefined, undefined]);
});

test("Compose passes on every variable but those that describe the container", () => {
  const ofContainer = ["port", "host", "maps", "data", "redis", "name"];
  const flags = (Object.keys(FLAGS) as Flag[]).filter((flag) => !ofContainer.includes(flag));
  const variables = Object.fromEntries(flags.map((flag) => [envVarName(flag), flag]));
  const { game, game1 } = composeServices(variables);
  expect(game.environment).toEqual(variables);
  expect(game1.environment).toEqual({
    ...variables,
    EMBERDEEP_DATABASE: expect.stringContaining("@postgres:5432/"),
    EMBERDEEP_REDIS: "redis://redis:6379",
    EMBERDEEP_TRUST_PROXY: "uniquelocal,loopback",
  });
});

test("Compose starts the cluster from `proxy`, and stops nginx and Redis only after the games have drained", () => {
  const compose = composeServices();
  // A service starts after those it depends on, and stops before them.
  const stopsBefore = (name: string): string[] =>
    Object.keys(compose[name].depends_on ?? {}).flatMap((other) => [other, ...stopsBefore(other)]);
  expect(stopsBefore("proxy")).toEqual(expect.arrayContaining(["game1", "game2", "nginx", "redis"]));
  for (const game of ["game1", "game2"]) {
    expect(stopsBefore(game)).toEqual(expect.arrayContaining(["nginx", "redis"]));
    expect(Number.parseInt(compose[game].stop_grace_period, 10)).toBeGreaterThan(DEFAULT_LIMITS.drain);
  }
});

test("two browsers that join through different processes share a room, and a reload reconnects to it", async ({
  services,
  browser,
}) => {
  const { url, game1, game2 } = await startCluster(services);
  const [ada, bob] = [await services.page(browser), await services.page(browser)];
  // nginx uses round robin, so the test sends each seat request to a chosen process. Pages and sockets use nginx.
  for (const [page, game] of [
    [ada, game1],
    [bob, game2],
  ] as const) {
    await page.route("**/matchmake/**", async (route) => {
      await route.fulfill({ response: await route.fetch({ url: route.request().url().replace(url, game.url) }) });
    });
  }
  const { room } = await pressPlay(ada, url, "Ada");
  const before = await pressPlay(bob, url, "Bob");
  expect(before.room).toBe(room);
  expect([await game1.rooms(), await game2.rooms()]).toEqual([1, 0]);
  await expect.poll(async () => (await debugView(ada))!.ships.map(({ name }) => name)).toContain("Bob");

  await bob.reload();
  await expect.poll(() => debugView(bob)).toMatchObject({ room, me: before.me });
  expect(game1.child.stderr + game2.child.stderr).toBe("");
});

test("lobbies, codes and reconnection work whichever process is reached", async ({ services }) => {
  const { url, game1, game2 } = await startCluster(services);
  const [ada, bob] = [services.player(game1.url), services.player(game2.url)];
  await ada.create("Ada", START_WITHOUT_BOTS);
  await bob.create("Bob", START_WITHOUT_BOTS);
  for (const address of [url, game1.url, game2.url])
    await expect.poll(() => listedHostNames(address)).toEqual(["Ada", "Bob"]);

  // Requests alternate between the processes, so four in a row reach each room through both.
  for (const { lobby } of [ada, bob]) {
    const storage = memoryStorage();
    for (const tab of [memoryStorage(), storage])
      expect(await services.player(url, tab).join("Cy", lobby.code)).toBeNull();
    for (let reload = 0; reload < 2; reload++) {
      const cy = services.player(url, storage);
      expect(await cy.resume()).toBeNull();
      expect(cy.room.me.name).toBe("Cy 2");
    }
  }

  const dee = services.player(game1.url);
  await dee.create("Dee", {});
  const { code } = dee.lobby;
  await dee.leave();
  await expect.poll(() => game1.rooms()).toBe(1);
  await expect.poll(async () => (await services.player(game2.url).join("Dee", code))?.reason).toBe("ended");
  expect((await fetch(`${url}metrics`)).status).toBe(403);
});

/** Seven players press Play together, spread over these addresses, and then leave. */
async function expectPlayWithin3Seconds(services: Services, urls: string[]): Promise<void> {
  const players = Array.from({ length: 7 }, (_, index) => services.player(urls[index % urls.length]!));
  const startedAt = performance.now();
  expect(await Promise.all(players.map((player) => player.play("Dee")))).toEqual(players.map(() => null));
  expect(performance.now() - startedAt).toBeLessThan(3000);
  expect(new Set(players.map(({ lobby }) => lobby.code)).size).toBe(1);
  await Promise.all(players.map((player) => player.leave()));
}

test("while a process is frozen, pages load and Play succeeds within 3 s, and its match resumes afterwards", async ({
  services,
}) => {
  const { url, game1, game2 } = await startCluster(services);
  const ada = services.player(url);
  await services.player(game1.url).play("Host");
  await expect.poll(() => listedHostNames(game2.url)).toEqual([""]);
  await ada.play("Ada");

  void game1.child.signal("SIGSTOP");
  await expectPlayWithin3Seconds(services, [url]);
  // A page's requests come one after another, so only one of them may wait for the frozen process.
  const signal = AbortSignal.timeout(3000);
  for (const path of ["", "api/maps", "api/rooms", "", "api/maps", "api/rooms"])
    expect((await fetch(url + path, { signal })).status).toBe(200);

  void game1.child.signal("SIGCONT");
  await expectMatchAdvances(ada);
});

test("a killed process's players are told, and its rooms leave the list within 15 s", async ({ services }) => {
  const { url, game1, game2 } = await startCluster(services);
  const [ada, bob, cy] = [services.player(game1.url), services.player(game2.url), services.player(url)];
  await ada.play("Ada");
  await bob.create("Bob", START_WITHOUT_BOTS);
  await expect.poll(() => listedHostNames(game2.url)).toEqual(["", "Bob"]);
  await expectMatchAdvances(ada);
  expect(await cy.join("Cy", ada.lobby.code)).toBeNull();
  await expect.poll(() => listedHostNames(url)).toEqual(["", "Bob"]);

  await game1.child.signal("SIGKILL");
  const deadline = performance.now() + 15_000;
  await expect.poll(() => cy.room.reconnecting).toBe(true);
  // The dead process's room is still listed, and quick play skips it.
  await expectPlayWithin3Seconds(services, [url, game2.url]);
  await expect
    .poll(() => listedHostNames(url), { timeout: deadline - performance.now(), intervals: [200] })
    .toEqual(["Bob"]);
  await expect.poll(() => cy.reason).toBe("lost");
  await expectMatchAdvances(bob);
  expect(game2.child.stderr).toBe("");
});

test("a process that is stopping finishes its match while the other takes the new ones", async ({ services }) => {
  const { url, game1, game2 } = await startCluster(services);
  const ada = services.player(game1.url);
  await ada.play("Ada");
  const exited = game1.child.signal("SIGTERM");
  await expect.poll(() => ada.room.closing).toBe(true);
  for (const name of ["Bob", "Cy"]) expect(await services.player(url).play(name)).toBeNull();
  expect([await game1.rooms(), await game2.rooms()]).toEqual([1, 1]);
  await expectMatchAdvances(ada);
  await ada.leave();
  expect(await exited).toBe(0);
});

for (const [outage, signal] of [
  ["dies", "SIGKILL"],
  ["hangs", "SIGSTOP"],
] as const) {
  test(`matches continue when Redis ${outage}, and listing and joining recover when it restarts empty`, async ({
    services,
  }) => {
    const { url, redis, redisPort, startRedis, game1, game2 } = await startCluster(services);
    const storage = memoryStorage();
    const [ada, bob, leaver] = [
      services.player(game1.url, storage),
      services.player(game2.url),
      services.player(game2.url),
    ];
    await ada.create("Ada", START_WITHOUT_BOTS);
    await bob.create("Bob", START_WITHOUT_BOTS);
    await leaver.create("Leaver", START_WITHOUT_BOTS);

    void redis.signal(signal);
    await leaver.leave();
    await expect.poll(() => game2.rooms()).toBe(1);
    const [reloaded, cy] = [services.player(url, storage), services.player(url)];
    expect(await reloaded.resume()).toBeNull();
    expect(await cy.create("Cy", START_WITHOUT_BOTS)).toBeNull();
    for (const { lobby } of [reloaded, bob]) expect(await services.player(url).join("Guest", lobby.code)).toBeNull();
    // Longer than every Redis key expiry and command timeout that applies to a running room.
    await expect.poll(() => bob.view()?.tick, { timeout: 60_000 }).toBeGreaterThan(12 * 60);
    await expectMatchAdvances(reloaded);

    await redis.signal("SIGKILL");
    await startRedis();
    for (const game of [game1, game2]) await expect.poll(() => listedHostNames(game.url)).toEqual(["Ada", "Bob", "Cy"]);
    const body = { method: "POST", headers: { "content-type": "application/json" }, body: "{}" };
    const seat = async () => (await fetch(`${game1.url}matchmake/joinById/${bob.lobby.code}`, body)).json();
    await expect.poll(seat).toMatchObject({ processId: "game2" });

    await services.leaveAll();
    await expect.poll(async () => (await game1.rooms()) + (await game2.rooms())).toBe(0);
    await expect.poll(() => run(["redis-cli", "-p", `${redisPort}`, "hlen", "roomcaches"])).toBe("0\n");
    for (const { child } of [game1, game2])
      await expect.poll(() => logMessages(child)).toEqual([expect.stringMatching(/^Redis is away/), "Redis is back"]);
  });
}

test("with no proxy and no names, players are sent to each process's own port", async ({ services }) => {
  const [redisPort, ...ports] = [await freePort(), await freePort(), await freePort()];
  await services.start(["redis-server", "--save", "", "--bind", "127.0.0.1", "--port", `${redisPort}`], redisPort);
  for (const port of ports) {
    const flags = [
      "--host",
      "127.0.0.1",
      "--port",
      `${port}`,
      "--redis",
      `redis://127.0.0.1:${redisPort}`,
      "--limit",
      "load=100",
    ];
    await (await services.start([...ENTRYPOINT, ...flags], port, { cwd: PROJECT_DIR })).waitForOutput(/ready/);
  }
  const [ada, bob] = ports.map((port) => services.player(`http://127.0.0.1:${port}/`));
  await ada!.create("Ada", START_WITHOUT_BOTS);
  expect(await bob!.join("Bob", ada!.lobby.code)).toBeNull();
  await expectMatchAdvances(bob!);
});
