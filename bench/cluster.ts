// The shared services' work for 10,000 players, simulated on loopback. It needs redis-server and Debian's Postgres.
import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { Redis } from "ioredis";
import { Postgres } from "../e2e/cluster/postgres.ts";
import { freePort } from "../e2e/harness/server-process.ts";
import { sampleMatch } from "../e2e/storage/sample-matches.ts";
import { RedisDriver } from "../server/core/colyseus.ts";
import { createLog } from "../server/core/log.ts";
import { DEFAULT_LIMITS } from "../server/limits/limits.ts";
import { Storage } from "../server/storage/storage.ts";
import { connectSession, PRIVATE_MATCH, startBenchServer } from "./harness/bench-server.ts";
import { percentile, roundSignificant } from "./harness/statistics.ts";
import { TYPICAL_MATCH } from "./scenes/typical-match.ts";

const PLAYERS = 10_000;
const ROOMS = PLAYERS / TYPICAL_MATCH.ships;
const REPLAY_BYTES = 2_400_000;

/** Fills Redis with copies of a real room's record, and times the read that every process makes of them all. */
async function measureRoomList(reads: number): Promise<object> {
  const port = await freePort();
  const redisServer = spawn("redis-server", ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""]);
  for (let log = ""; !log.includes("Ready to accept"); ) log += await once(redisServer.stdout, "data");
  const redis = new Redis(port, "127.0.0.1");
  try {
    const server = await startBenchServer({ redis: `redis://127.0.0.1:${port}` });
    const host = await connectSession(server.port, (session) => session.create("Host", PRIVATE_MATCH));
    const driver = new RedisDriver(redis);
    const [room] = await driver.query({});
    await host.leave();
    await server.stop();
    if (!room) throw new Error("The room was not written to Redis.");
    for (let index = 0; index < ROOMS; index++) await driver.persist({ ...room, roomId: `ROOM${index}` });
    const times: number[] = [];
    let rooms = 0;
    while (times.length < reads) {
      const began = performance.now();
      rooms = (await driver.query({})).length;
      times.push(performance.now() - began);
    }
    return {
      rooms,
      kB: Math.round((rooms * JSON.stringify(room).length) / 1000),
      readMsMedian: roundSignificant(percentile(times, 0.5)),
      readMsP95: roundSignificant(percentile(times, 0.95)),
    };
  } finally {
    redis.disconnect();
    redisServer.kill();
  }
}

/** Saves rated matches of eight through one storage worker. Each replay is padded to its usual size. */
async function measureSaves(count: number): Promise<object> {
  const postgres = new Postgres();
  const storage = new Storage(
    { kind: "postgres", url: await postgres.newDatabase() },
    DEFAULT_LIMITS.replays,
    createLog("warn"),
  );
  try {
    await storage.open();
    let busyMs = 0;
    for (let index = 0; index < count; index++) {
      const match = await sampleMatch(
        Array.from({ length: TYPICAL_MATCH.ships }, (_, seat) => `Pilot ${index} ${seat}`),
      );
      const replay = Buffer.concat([match.replay as Uint8Array, randomBytes(REPLAY_BYTES)]);
      const began = performance.now();
      if (!(await storage.save(Promise.resolve({ ...match, replay })))) throw new Error("A match was not saved.");
      busyMs += performance.now() - began;
    }
    return { matches: count, savesASecond: roundSignificant((1000 * count) / busyMs) };
  } finally {
    await storage.close();
    await postgres.remove();
  }
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  return {
    players: PLAYERS,
    roomList: await measureRoomList(quick ? 50 : 500),
    database: await measureSaves(quick ? 20 : 200),
  };
}
