// The soak test: runs a server and its database while clients join and leave. Fails if its memory grows or a room is not disposed.

import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import type { WebSocket } from "ws";
import { createLog } from "../../server/core/log.ts";
import { ROOM_TIMERS } from "../../server/rooms/timers.ts";
import { Storage } from "../../server/storage/storage.ts";
import { Random } from "../../shared/core/random.ts";
import { startBenchServer } from "../harness/bench-server.ts";
import { retainedMb } from "../harness/memory.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";

const SAMPLES = 60;
/** The number of rooms varies, so the heap varies by about this much even with no leak. */
const MAX_GROWTH_MB = 4;
/** Resident memory also has the database's thread and its native cache, and varies far more. */
const MAX_RESIDENT_GROWTH_MB = 40;
/** Small enough that old replays are deleted during the run. */
const REPLAY_LIMIT_MB = 10;

const { values } = parseArgs({ options: { minutes: { type: "string", default: "30" } } });
const minutes = Number(values.minutes);
if (!(minutes >= 1 && minutes <= 1440)) {
  console.error("--minutes takes a number from 1 to 1440.");
  process.exit(2);
}

const dataDir = mkdtempSync(join(tmpdir(), "emberdeep-soak-"));
let matchesStored = 0;

class CountingStorage extends Storage {
  override async save(match: Parameters<Storage["save"]>[0]): Promise<boolean> {
    const stored = await super.save(match);
    if (stored) matchesStored++;
    return stored;
  }
}

const storage = new CountingStorage({ kind: "folder", path: dataDir }, REPLAY_LIMIT_MB, createLog("warn"));
const server = await startBenchServer({ storage });
const load = fork(new URL("./load-generator.ts", import.meta.url), [server.port, minutes].map(String));
const random = new Random(2);
const heaps: number[] = [];
const residents: number[] = [];
const roomsSeen = new Set<string>();
let visits = 0;
load.on("message", (count: number) => {
  visits = count;
});

const sampler = setInterval(
  () => {
    heaps.push(retainedMb());
    residents.push(process.memoryUsage.rss() / 1e6);
    for (const code of server.rooms.keys()) roomsSeen.add(code);
    console.error(`${heaps.length}/${SAMPLES}: ${roundSignificant(heaps.at(-1) ?? 0)} MB, ${server.rooms.size} rooms`);
    // Break one connection, so that reconnection is tested too.
    const clients = [...server.rooms.values()].flatMap((room) => [...room.clients]);
    if (clients.length > 0) (random.pick(clients).ref as WebSocket).terminate();
  },
  (minutes * 60_000) / SAMPLES,
);
const [exitCode] = await once(load, "exit");
clearInterval(sampler);

const deadline = performance.now() + (ROOM_TIMERS.reconnect + 10) * 1000;
while (server.rooms.size > 0 && performance.now() < deadline) await sleep(500);

/** The first quarter is left out: code is still being compiled, and the maps' flow fields are still being cached. */
function secondAndLastQuarter(samples: readonly number[]): number[] {
  return [1, 3].map((quarter) => mean(samples.slice((quarter * SAMPLES) / 4, ((quarter + 1) * SAMPLES) / 4)));
}

const [early = 0, late = 0] = secondAndLastQuarter(heaps);
const [earlyResident = 0, lateResident = 0] = secondAndLastQuarter(residents);
const roomsLeft = server.rooms.size;
const memory = {
  secondQuarterMb: roundSignificant(early),
  lastQuarterMb: roundSignificant(late),
  emptyMb: roundSignificant(retainedMb()),
  secondQuarterResidentMb: roundSignificant(earlyResident),
  lastQuarterResidentMb: roundSignificant(lateResident),
};
await server.stop();
rmSync(dataDir, { recursive: true });
const isFlat = late - early < MAX_GROWTH_MB && lateResident - earlyResident < MAX_RESIDENT_GROWTH_MB;
const passed = exitCode === 0 && roomsLeft === 0 && matchesStored > 0 && isFlat;
const counts = { visits, roomsSeen: roomsSeen.size, roomsLeft, matchesStored };
console.log(JSON.stringify({ passed, minutes, ...counts, ...memory }));
process.exitCode = passed ? 0 : 1;
