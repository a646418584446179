// A Brawl of 64 on the real server, with a socket for each ship. Bots steer the ships, and their thinking counts in the tick.
import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { MatchReplicator } from "../../server/replication/match-replicator.ts";
import { Bot } from "../../shared/bots/bot.ts";
import { BOT_SKILLS } from "../../shared/content/bots.ts";
import type { Match } from "../../shared/match/match.ts";
import type { MatchOptions } from "../../shared/modes/create-match.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import { connectSession, PRIVATE_MATCH, roomCodeOf, startBenchServer } from "../harness/bench-server.ts";
import { mean, percentile, roundSignificant } from "../harness/statistics.ts";
import { createTypicalMatch } from "../scenes/typical-match.ts";
import type { CrowdRequest } from "./clients.ts";

const CROWD = { ships: 64, bats: 60, map: "great-vault" };

function createCrowdMatch(options: MatchOptions): Match {
  const match = createTypicalMatch(options, CROWD.bats);
  const bots = new Map<Ship, Bot>();
  const inputOf = (ship: Ship): ReturnType<Bot["nextInput"]> => {
    const bot = bots.get(ship) ?? new Bot(match, ship, BOT_SKILLS.hard);
    bots.set(ship, bot);
    return bot.nextInput();
  };
  return { ...match, advance: () => match.advance(new Map(match.world.ships.map((ship) => [ship.id, inputOf(ship)]))) };
}

/** Returns the list that each tick's milliseconds are added to. A tick ends once its snapshots are written to the sockets. */
function timeTicks(): number[] {
  const times: number[] = [];
  const { tick } = MatchReplicator.prototype;
  MatchReplicator.prototype.tick = function (dueMs: number): void {
    const began = performance.now();
    tick.call(this, dueMs);
    times.push(performance.now() - began);
  };
  return times;
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const tickMs = timeTicks();
  const server = await startBenchServer({ createMatch: createCrowdMatch });
  const settings = { ...PRIVATE_MATCH.settings, map: CROWD.map };
  const host = await connectSession(server.port, (session) => session.create("Host", { ...PRIVATE_MATCH, settings }));
  const child = fork(new URL("./clients.ts", import.meta.url), { stdio: ["ignore", 2, 2, "ipc"] });
  const request: CrowdRequest = { port: server.port, code: roomCodeOf(host), clients: CROWD.ships - 1 };
  const bytesSoFar = async (): Promise<number[]> => {
    child.send(request);
    return (await once(child, "message"))[0];
  };
  await bytesSoFar();
  // The host's session would decode snapshots on the server's thread, so a plain socket takes its seat.
  await host.leave();
  request.clients++;
  await bytesSoFar();
  await sleep(quick ? 8000 : 20_000);

  const seconds = quick ? 20 : 240;
  const before = await bytesSoFar();
  tickMs.length = 0;
  await sleep(seconds * 1000);
  const kBps = (await bytesSoFar()).map((bytes, index) => (bytes - (before[index] as number)) / seconds / 1000);
  const world = [...server.rooms.values()][0]?.match?.world;
  const results = {
    kBps: roundSignificant(mean(kBps)),
    busiestClientKBps: roundSignificant(Math.max(...kBps)),
    p99Ms: roundSignificant(percentile(tickMs, 0.99)),
    meanMs: roundSignificant(mean(tickMs)),
    hz: roundSignificant(tickMs.length / seconds),
    clients: kBps.length,
    ships: world?.ships.length,
    creatures: world?.creatures.length,
    turrets: world?.turrets.length,
    projectiles: world?.projectiles.length,
  };
  child.disconnect();
  await server.stop();
  return results;
}
