import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { freePort, PROJECT_DIR, readMetric } from "../harness/server-process.ts";
import { ENTRYPOINT } from "./dockerfile.ts";
import { run, type Services } from "./services.ts";

/** The compose file as docker-compose itself reads it. Throws if it is not valid. */
export function composeServices(variables = {}) {
  const env = { PATH: process.env.PATH, ...variables };
  return parse(run(["docker-compose", "--profile", "cluster", "config"], PROJECT_DIR, env)).services;
}

let defaultServices: ReturnType<typeof composeServices>;

/** Runs the cluster profile without containers: each service's name and port is replaced by a loopback port. */
export async function startCluster(services: Services, server = ENTRYPOINT) {
  defaultServices ??= composeServices();
  const compose = defaultServices;
  const ports = { redis: await freePort(), game1: await freePort(), game2: await freePort(), proxy: await freePort() };
  const onLoopback = (text: string) =>
    text.replace(/\b(redis|game1|game2):\d+/g, (_, name: keyof typeof ports) => `127.0.0.1:${ports[name]}`);

  const { port: postgresPort, pathname: database } = new URL(await services.postgres.newDatabase());
  const startRedis = () =>
    services.start([...compose.redis.command, "--bind", "127.0.0.1", "--port", `${ports.redis}`], ports.redis);
  async function startGame(name: "game1" | "game2") {
    const port = ports[name];
    const env = {
      ...JSON.parse(onLoopback(JSON.stringify(compose[name].environment))),
      EMBERDEEP_DATABASE: compose[name].environment.EMBERDEEP_DATABASE.replace(
        /postgres:\d+\/\w+$/,
        `127.0.0.1:${postgresPort}${database}`,
      ),
      ...{ EMBERDEEP_HOST: "127.0.0.1", EMBERDEEP_PORT: port, EMBERDEEP_LIMIT: "load=100" },
    };
    const child = await services.start([...server, ...compose[name].command], port, {
      cwd: PROJECT_DIR,
      env,
    });
    await child.waitForOutput(/ready/);
    const url = `http://127.0.0.1:${port}/`;
    return { child, url, rooms: () => readMetric(url, "emberdeep_rooms") };
  }

  const redis = await startRedis();
  const [game1, game2] = await Promise.all([startGame("game1"), startGame("game2")]);
  const configuration = onLoopback(readFileSync(compose.nginx.volumes[0].split(":")[0], "utf8"));
  await services.nginx(
    configuration.replace(`listen ${compose.nginx.ports[0].target};`, `listen 127.0.0.1:${ports.proxy};`),
    ports.proxy,
  );
  return { url: `http://127.0.0.1:${ports.proxy}/`, redisPort: ports.redis, redis, startRedis, game1, game2 };
}
