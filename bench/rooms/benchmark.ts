import { fork } from "node:child_process";
import { once } from "node:events";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { getHeapSpaceStatistics } from "node:v8";
import type { GameServer } from "../../server/app/game-server.ts";
import { startBenchServer } from "../harness/bench-server.ts";
import { retainedMb } from "../harness/memory.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";
import { createTypicalMatch, TYPICAL_MATCH } from "../scenes/typical-match.ts";
import type { LoadReport, LoadRequest } from "./load-generator.ts";

const MIN_HZ = 59;
/** Below this rate the load generator is the bottleneck, so the step says nothing about the server. */
const MIN_INPUTS_PER_SECOND = 55;

interface Step {
  rooms: number;
  clients: number;
  /** For each client. */
  inputsASecond: number;
  snapshotsASecond: number;
  slowestHz: number;
  serverBusy: number;
  creaturesInARoom: number;
  shotsInARoom: number;
}

async function measure(server: GameServer, requestLoad: () => Promise<LoadReport>, seconds: number): Promise<Step> {
  const worlds = [...server.rooms.values()].flatMap(({ match }) => (match ? [match.world] : []));
  const first = await requestLoad();
  const before = {
    ticks: worlds.map(({ tick }) => tick),
    atMs: performance.now(),
    busy: performance.eventLoopUtilization(),
  };
  await sleep(seconds * 1000);
  const elapsed = (performance.now() - before.atMs) / 1000;
  const rates = worlds.map(({ tick }, index) => (tick - (before.ticks[index] as number)) / elapsed);
  const serverBusy = roundSignificant(performance.eventLoopUtilization(before.busy).utilization);
  const after = await requestLoad();
  const followers = worlds.length * (TYPICAL_MATCH.ships - 1);
  const perClient = (total: keyof LoadReport): number =>
    roundSignificant((after[total] - first[total]) / followers / elapsed);
  return {
    rooms: worlds.length,
    clients: after.clients,
    inputsASecond: perClient("inputPackets"),
    snapshotsASecond: perClient("snapshots"),
    slowestHz: roundSignificant(Math.min(...rates)),
    serverBusy,
    creaturesInARoom: roundSignificant(mean(worlds.map(({ creatures }) => creatures.length))),
    shotsInARoom: roundSignificant(mean(worlds.map(({ projectiles }) => projectiles.length))),
  };
}

function meetsTargets({ rooms, clients, slowestHz, inputsASecond }: Step): boolean {
  return slowestHz >= MIN_HZ && inputsASecond >= MIN_INPUTS_PER_SECOND && clients === rooms * TYPICAL_MATCH.ships;
}

/** V8 grows its young generation to a fixed size under any steady load. It is resident, but belongs to no room. */
function youngGenerationMb(): number {
  return (
    (getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space")?.physical_space_size ?? 0) / 1e6
  );
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const server = await startBenchServer({ createMatch: createTypicalMatch });
  const load = fork(new URL("./load-generator.ts", import.meta.url), { stdio: ["ignore", 2, 2, "ipc"] });
  const requestLoad = async (rooms: number): Promise<LoadReport> => {
    load.send({ port: server.port, rooms } satisfies LoadRequest);
    return (await once(load, "message"))[0];
  };
  const empty = {
    retainedMb: retainedMb(),
    rssMb: process.memoryUsage.rss() / 1e6,
    youngGenerationMb: youngGenerationMb(),
  };
  const steps: Step[] = [];
  let memory = { mbPerRoom: Number.NaN, residentMbPerRoom: Number.NaN, ofWhichYoungGeneration: Number.NaN };
  for (const rooms of quick ? [15, 25, 30] : [20, 25, 30, 35, 40, 50, 60]) {
    await requestLoad(rooms);
    await sleep(quick ? 2500 : 6000);
    const step = await measure(server, () => requestLoad(rooms), quick ? 5 : 20);
    steps.push(step);
    if (!meetsTargets(step)) break;
    memory = {
      mbPerRoom: roundSignificant((retainedMb() - empty.retainedMb) / rooms),
      residentMbPerRoom: roundSignificant((process.memoryUsage.rss() / 1e6 - empty.rssMb) / rooms),
      ofWhichYoungGeneration: roundSignificant((youngGenerationMb() - empty.youngGenerationMb) / rooms),
    };
  }
  load.disconnect();
  await server.stop();
  return { rooms: steps.findLast(meetsTargets)?.rooms ?? 0, ...memory, steps };
}
