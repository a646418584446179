// Searches for the upload that costs a tick the most. Then it times ordinary rooms while that map loads and plays.

import { fork } from "node:child_process";
import { once } from "node:events";
import { monitorEventLoopDelay, performance } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { sendUpload } from "../../client/uploads/send-upload.ts";
import { loadMaps } from "../../server/maps/library.ts";
import { prepareMap } from "../../server/maps/prepare-map.ts";
import { readUpload } from "../../server/uploads/read-upload.ts";
import { TICK_RATE } from "../../shared/core/time.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { lobbyMode } from "../../shared/modes/registry.ts";
import { bundleOf } from "../../shared/protocol/uploads/bundle.ts";
import { isUploadedMapId } from "../../shared/protocol/uploads/uploaded-map-id.ts";
import type { World } from "../../shared/sim/world/world.ts";
import { connectSession, startBenchServer } from "../harness/bench-server.ts";
import { percentile, roundSignificant } from "../harness/statistics.ts";
import type { LoadRequest } from "../rooms/load-generator.ts";
import { createTypicalMatch } from "../scenes/typical-match.ts";
import { type CostlyMap, costlyMaps } from "./costly-maps.ts";

const ENDLESS = { matchSeconds: 36_000, killTarget: 1_000_000 };

/** This thread's processor time, so that other work on the machine does not decide which map is the worst. */
function cpuMs(action: () => void): number {
  const began = process.threadCpuUsage();
  action();
  const { user, system } = process.threadCpuUsage(began);
  return (user + system) / 1000;
}

/** Every seat has a hard bot. */
function fullRoom(map: ArenaMap, modeId: string): MatchSettings {
  const mode = lobbyMode(modeId);
  return { ...defaultSettings(mode), map: map.id, fillTo: mode.seats, difficulty: "hard" };
}

function timeTicks(map: ArenaMap, mode: string, seconds: number): { meanMs: number; p99Ms: number; maxMs: number } {
  const match = createMatch({ map, settings: fullRoom(map, mode), seed: 1, timers: ENDLESS });
  const times: number[] = [];
  const totalMs = cpuMs(() => {
    while (times.length < seconds * TICK_RATE && !match.world.mode.status.over) {
      // Processor time is too coarse for one tick.
      const began = performance.now();
      match.advance(new Map());
      times.push(performance.now() - began);
    }
  });
  const [meanMs, p99Ms, maxMs] = [totalMs / times.length, percentile(times, 0.99), Math.max(...times)];
  return { meanMs: roundSignificant(meanMs), p99Ms: roundSignificant(p99Ms), maxMs: roundSignificant(maxMs) };
}

/** How the worlds fare while the action runs. */
async function observe(worlds: readonly World[], action: () => Promise<unknown>): Promise<object> {
  const delay = monitorEventLoopDelay({ resolution: 1 });
  const [ticks, began, busy] = [worlds.map(({ tick }) => tick), performance.now(), performance.eventLoopUtilization()];
  delay.enable();
  await action();
  delay.disable();
  const seconds = (performance.now() - began) / 1000;
  return {
    slowestHz: roundSignificant(Math.min(...worlds.map(({ tick }, i) => (tick - (ticks[i] as number)) / seconds))),
    longestStallMs: roundSignificant(delay.max / 1e6),
    serverBusy: roundSignificant(performance.eventLoopUtilization(busy).utilization),
    seconds: roundSignificant(seconds),
  };
}

async function besideOtherRooms({ map, files }: CostlyMap, mode: string, quick: boolean): Promise<object> {
  const [rooms, seconds] = quick ? [2, 5] : [10, 20];
  const server = await startBenchServer({
    // A busy machine must not end the measurement early.
    uploadCaps: { seconds: 50 },
    createMatch: (options) =>
      isUploadedMapId(options.map.id) ? createMatch({ ...options, timers: ENDLESS }) : createTypicalMatch(options),
  });
  const load = fork(new URL("../rooms/load-generator.ts", import.meta.url), { stdio: ["ignore", 2, 2, "ipc"] });
  load.send({ port: server.port, rooms } satisfies LoadRequest);
  await once(load, "message");
  const worlds = [...server.rooms.values()].flatMap(({ match }) => (match ? [match.world] : []));
  const host = await connectSession(server.port, (session) => session.create("Host", { access: "private" }));
  await sleep(2000);

  const before = await observe(worlds, () => sleep(seconds * 1000));
  const loading = await observe(worlds, async () => {
    for (let upload = 0; upload < 3; upload++) {
      const { errors } = await sendUpload(host, files);
      if (errors.length > 0) throw new Error(errors[0]);
    }
  });
  const playing = await observe(worlds, async () => {
    const refusal = await host.request({ type: "configure", settings: fullRoom(map, mode) });
    if (refusal ?? (await host.request({ type: "start" }))) throw new Error("The match was refused.");
    while (!host.match) await sleep(100);
    await sleep(seconds * 1000);
  });
  await host.leave();
  load.disconnect();
  await server.stop();
  return { otherRooms: worlds.length, before, loading, playing };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const seconds = quick ? 20 : 120;
  const { maps } = loadMaps();
  const timeShipped = (each: number): number[] =>
    maps.flatMap((map) => map.modes.map((mode) => timeTicks(map, mode, each).meanMs));
  // The first pass warms up the compiler.
  timeShipped(5);
  const shipped = timeShipped(seconds);
  const candidates = costlyMaps().flatMap((costly) => {
    const { map, precomputed } = structuredClone(costly);

    const scene = {
      pieces: map.walls.length,
      corners: map.walls.flat().length,
      readMs: roundSignificant(cpuMs(() => readUpload(gzipSync(bundleOf(costly.files))))),
      prepareMs: roundSignificant(cpuMs(() => prepareMap(map, precomputed))),
    };
    return map.modes.map((mode) => ({ costly, mode, ...scene, ...timeTicks(map, mode, seconds) }));
  });
  const rows = candidates
    .sort((a, b) => b.meanMs - a.meanMs)
    .map(({ costly, ...row }) => ({ family: costly.family, ...row }));
  const worst = candidates[0] as (typeof candidates)[number];
  return {
    worst: rows[0],
    costliestShippedMeanMs: Math.max(...shipped),
    ...(await besideOtherRooms(worst.costly, worst.mode, quick)),
    candidates: rows,
  };
}
