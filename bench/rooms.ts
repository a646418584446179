import { fork } from "node:child_process";
import { once } from "node:events";
import { performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { getHeapSpaceStatistics } from "node:v8";
import type { GameServer } from "../server/game-server.ts";
import { startBenchServer } from "./bench-server.ts";
import { figure, mean } from "./figures.ts";
import { heldMb } from "./memory.ts";
import { createOrdinaryMatch, ORDINARY } from "./ordinary.ts";
import type { LoadOrder, LoadReport } from "./rooms-load.ts";

const LEAST_HZ = 59;
/** Below this the load process, and not the server, is what has run out, and the step proves nothing. */
const LEAST_INPUTS_A_SECOND = 55;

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

async function measure(server: GameServer, ask: () => Promise<LoadReport>, seconds: number): Promise<Step> {
  const worlds = [...server.rooms.values()].flatMap(({ match }) => (match ? [match.world] : []));
  const first = await ask();
  const before = {
    ticks: worlds.map(({ tick }) => tick),
    atMs: performance.now(),
    busy: performance.eventLoopUtilization(),
  };
  await sleep(seconds * 1000);
  const elapsed = (performance.now() - before.atMs) / 1000;
  const rates = worlds.map(({ tick }, index) => (tick - (before.ticks[index] as number)) / elapsed);
  const serverBusy = figure(performance.eventLoopUtilization(before.busy).utilization);
  const after = await ask();
  const counted = worlds.length * (ORDINARY.ships - 1);
  const perClient = (total: keyof LoadReport): number => figure((after[total] - first[total]) / counted / elapsed);
  return {
    rooms: worlds.length,
    clients: after.clients,
    inputsASecond: perClient("inputPackets"),
    snapshotsASecond: perClient("snapshots"),
    slowestHz: figure(Math.min(...rates)),
    serverBusy,
    creaturesInARoom: figure(mean(worlds.map(({ creatures }) => creatures.length))),
    shotsInARoom: figure(mean(worlds.map(({ projectiles }) => projectiles.length))),
  };
}

function holds({ rooms, clients, slowestHz, inputsASecond }: Step): boolean {
  return slowestHz >= LEAST_HZ && inputsASecond >= LEAST_INPUTS_A_SECOND && clients === rooms * ORDINARY.ships;
}

/** V8 grows this to a fixed ceiling under any steady load. It is resident, but no room holds it. */
function youngMb(): number {
  return (
    (getHeapSpaceStatistics().find(({ space_name }) => space_name === "new_space")?.physical_space_size ?? 0) / 1e6
  );
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const server = await startBenchServer({ createMatch: createOrdinaryMatch });
  const load = fork(new URL("./rooms-load.ts", import.meta.url), { stdio: ["ignore", 2, 2, "ipc"] });
  const ask = async (rooms: number): Promise<LoadReport> => {
    load.send({ port: server.port, rooms } satisfies LoadOrder);
    return (await once(load, "message"))[0];
  };
  const empty = { heldMb: heldMb(), rssMb: process.memoryUsage.rss() / 1e6, youngMb: youngMb() };
  const steps: Step[] = [];
  let memory = { mbPerRoom: Number.NaN, residentMbPerRoom: Number.NaN, ofWhichYoungGeneration: Number.NaN };
  for (const rooms of quick ? [15, 25, 30] : [20, 25, 30, 35, 40, 50, 60]) {
    await ask(rooms);
    await sleep(quick ? 2500 : 6000);
    const step = await measure(server, () => ask(rooms), quick ? 5 : 20);
    steps.push(step);
    if (!holds(step)) break;
    memory = {
      mbPerRoom: figure((heldMb() - empty.heldMb) / rooms),
      residentMbPerRoom: figure((process.memoryUsage.rss() / 1e6 - empty.rssMb) / rooms),
      ofWhichYoungGeneration: figure((youngMb() - empty.youngMb) / rooms),
    };
  }
  load.disconnect();
  await server.stop();
  return { rooms: steps.findLast(holds)?.rooms ?? 0, ...memory, steps };
}
