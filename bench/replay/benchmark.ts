import { setImmediate } from "node:timers/promises";
import { ReplayPlayer } from "../../client/replay/replay-player.ts";
import { ReplayRecorder } from "../../server/replays/replay-recorder.ts";
import { MatchReplicator } from "../../server/replication/match-replicator.ts";
import { Random } from "../../shared/core/random.ts";
import { TICK_RATE, ticks } from "../../shared/core/time.ts";
import type { Match } from "../../shared/match/match.ts";
import { retainedMb } from "../harness/memory.ts";
import { mean, percentile, roundSignificant } from "../harness/statistics.ts";
import { TYPICAL_MATCH } from "../scenes/typical-match.ts";
import { endlessHoldout, mapsFor, ordinaryRoom } from "./scenes.ts";

const SEEKS = 40;
const MEMORY_SAMPLES = 12;
/** At 4× speed, the longest frame that the player accepts is one second of the match. */
const FAST_FORWARD = { speed: 4, frameMs: 250 };

/** Runs a match as a room does, with a snapshot for each client but no sockets, and times the recorder's share. */
async function record(match: Match, seconds: number, eachSecond?: (second: number) => void) {
  const recorder = new ReplayRecorder(match);
  const timed = { tickMs: 0, recordMs: 0, creatures: 0, shots: 0, rays: 0 };
  const { world } = match;
  const host = new MatchReplicator({
    ...match,
    advance(inputs) {
      const events = match.advance(inputs);
      const began = performance.now();
      recorder.record(events);
      timed.recordMs += performance.now() - began;
      return events;
    },
  });
  for (let client = 0; client < TYPICAL_MATCH.ships; client++)
    host.connect(String(client), 0, { send() {}, roundTripMs: () => 0 });
  for (let second = 1; second <= seconds; second++) {
    const began = performance.now();
    for (let tick = 0; tick < TICK_RATE; tick++) host.tick(0);
    timed.tickMs += performance.now() - began;
    timed.creatures += world.creatures.length;
    timed.shots += world.projectiles.length;
    timed.rays += world.ships.filter(({ alive, rayGrowth }) => alive && rayGrowth > 0).length;
    // Lets the compressed chunks arrive, as they would between a room's ticks.
    await setImmediate();
    eachSecond?.(second);
  }
  const blob = new Blob([(await recorder.finish()) as Uint8Array<ArrayBuffer>]);
  const report = {
    seconds,
    mb: roundSignificant(blob.size / 1e6),
    tickMs: roundSignificant((timed.tickMs - timed.recordMs) / ticks(seconds)),
    recordMs: roundSignificant(timed.recordMs / ticks(seconds)),
    tickOverhead: roundSignificant(timed.recordMs / (timed.tickMs - timed.recordMs)),
    ships: world.ships.length,
    creatures: roundSignificant(timed.creatures / seconds),
    shots: roundSignificant(timed.shots / seconds),
    shipsFiringRays: roundSignificant(timed.rays / seconds),
  };
  return { blob, report };
}

/** From asking for a moment in another chunk until its frame is ready to draw. */
async function seekMsP95(blob: Blob): Promise<number> {
  const player = await ReplayPlayer.open(blob);
  const { file } = player;
  const random = new Random(1);
  const times: number[] = [];
  while (times.length < SEEKS) {
    const tick = random.between(file.firstTick, file.lastTick);
    if (Math.abs(file.chunkAt(tick) - file.chunkAt(ticks(player.seconds))) < 2) continue;
    const began = performance.now();
    await player.seek(player.secondsAt(tick));
    player.frame(began);
    times.push(performance.now() - began);
  }
  return roundSignificant(percentile(times, 0.95));
}

/** The most memory that playing a whole replay retains, beyond the file itself. */
async function watchingMb(blob: Blob): Promise<number> {
  const before = retainedMb();
  const player = await ReplayPlayer.open(blob);
  const sampleEvery = player.secondsAt(player.file.lastTick - player.file.firstTick) / MEMORY_SAMPLES;
  let [peak, sampleAt] = [0, player.seconds];
  player.speed.set(FAST_FORWARD.speed);
  for (let nowMs = 0; !player.ended; nowMs += FAST_FORWARD.frameMs) {
    player.frame(nowMs);
    if (player.failure.value) throw player.failure.value;
    await player.buffered;
    if (player.seconds < sampleAt) continue;
    sampleAt += sampleEvery;
    peak = Math.max(peak, retainedMb() - before);
  }
  return roundSignificant(peak);
}

async function measureEndless(seconds: number): Promise<object> {
  const match = endlessHoldout();
  const before = retainedMb();
  const samples: number[] = [];
  const { blob, report } = await record(match, seconds, (second) => {
    if (second % (seconds / MEMORY_SAMPLES) === 0) samples.push(retainedMb() - before);
  });
  const { file } = await ReplayPlayer.open(blob);
  return {
    ...report,
    status: JSON.stringify(match.world.mode.status, ["phase", "wave", "endless"]),
    secondsKept: (file.lastTick - file.firstTick) / TICK_RATE,
    // Earlier recordings may be freed late, so the growth is taken from the lowest reading.
    recordingMb: roundSignificant(Math.max(...samples) - Math.min(0, ...samples)),
    watchingMb: await watchingMb(blob),
    seekMsP95: await seekMsP95(blob),
  };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const maps = mapsFor("brawl").slice(0, quick ? 1 : undefined);
  // A server's code is warm, so the first run is not counted.
  for (const map of maps.slice(0, 1)) await record(ordinaryRoom(map), 60);
  const ordinary = [];
  for (const map of maps) {
    // A whole match, because weapons gain parts and fire more as it goes on.
    const { blob, report } = await record(ordinaryRoom(map), 300);
    ordinary.push({ map: map.id, ...report, seekMsP95: await seekMsP95(blob) });
  }
  return {
    mbPerFiveMinutes: Math.max(...ordinary.map(({ mb }) => mb)),
    tickOverhead: roundSignificant(
      mean(ordinary.map(({ recordMs }) => recordMs)) / mean(ordinary.map(({ tickMs }) => tickMs)),
    ),
    seekMsP95: Math.max(...ordinary.map((room) => room.seekMsP95)),
    ordinary,
    endlessHoldout: await measureEndless(quick ? 120 : 3600),
  };
}
