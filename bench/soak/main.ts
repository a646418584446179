// The soak test: runs a server while clients join and leave. Fails if its memory grows or a room is not disposed.
import { fork } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import type { WebSocket } from "ws";
import { ROOM_TIMERS } from "../../server/rooms/timers.ts";
import { Random } from "../../shared/core/random.ts";
import { startBenchServer } from "../harness/bench-server.ts";
import { retainedMb } from "../harness/memory.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";

const SAMPLES = 60;
/** The number of rooms varies, so the heap varies by about this much even with no leak. */
const MAX_GROWTH_MB = 4;

const { values } = parseArgs({ options: { minutes: { type: "string", default: "30" } } });
const minutes = Number(values.minutes);
if (!(minutes >= 1 && minutes <= 1440)) {
  console.error("--minutes takes a number from 1 to 1440.");
  process.exit(2);
}

const server = await startBenchServer({});
const load = fork(new URL("./load-generator.ts", import.meta.url), [server.port, minutes].map(String));
const random = new Random(2);
const heaps: number[] = [];
const roomsSeen = new Set<string>();
let visits = 0;
load.on("message", (count: number) => {
  visits = count;
});

const sampler = setInterval(
  () => {
    heaps.push(retainedMb());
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
// The first quarter is left out: code is still being compiled, and the maps' flow fields are still being cached.
const [early = 0, late = 0] = [1, 3].map((quarter) =>
  mean(heaps.slice((quarter * SAMPLES) / 4, ((quarter + 1) * SAMPLES) / 4)),
);
const roomsLeft = server.rooms.size;
const passed = exitCode === 0 && roomsLeft === 0 && late - early < MAX_GROWTH_MB;
const memory = {
  secondQuarterMb: roundSignificant(early),
  lastQuarterMb: roundSignificant(late),
  emptyMb: roundSignificant(retainedMb()),
};
console.log(JSON.stringify({ passed, minutes, visits, roomsSeen: roomsSeen.size, roomsLeft, ...memory }));
await server.stop();
process.exitCode = passed ? 0 : 1;
