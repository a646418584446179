import { loadMaps } from "../../server/maps/library.ts";
import { MatchReplicator } from "../../server/replication/match-replicator.ts";
import { quickPlayMaps } from "../../server/rooms/change-settings.ts";
import { TICK_RATE } from "../../shared/core/time.ts";
import type { Match } from "../../shared/match/match.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { mean, roundSignificant } from "../harness/statistics.ts";
import { createBaseline } from "../scenes/baseline.ts";
import { createStorm } from "../scenes/storm.ts";
import { createTypicalMatch, TYPICAL_MATCH } from "../scenes/typical-match.ts";
import { baselinePatches } from "./baseline-encoder.ts";

/** Colyseus's two bytes, and a WebSocket frame's four. */
const FRAMING_BYTES = 6;
/** The bytes that a real client's input report adds to each snapshot. Added here because no client sends inputs. */
const INPUT_REPORT_BYTES = 4;

interface Duration {
  warmUp: number;
  seconds: number;
}

/** kB a second, from a function that runs one tick and gives the bytes that it sent. */
function measureKBps({ warmUp, seconds }: Duration, tick: (index: number) => number): number {
  const sent = Array.from({ length: (warmUp + seconds) * TICK_RATE }, (_, index) => tick(index));
  return (mean(sent.slice(warmUp * TICK_RATE)) * TICK_RATE) / 1000;
}

function measureSnapshots(match: Match, duration: Duration): Record<string, number> & { kBps: number } {
  const { world } = match;
  const host = new MatchReplicator(match);
  const counts = { projectiles: [] as number[], creatures: [] as number[], fighting: [] as number[] };
  let bytes = 0;
  const kBps = measureKBps(duration, (index) => {
    if (index === 1) {
      const send = ({ length }: Uint8Array): void => {
        bytes = length + FRAMING_BYTES + INPUT_REPORT_BYTES;
      };
      host.connect("client", world.ships[0]?.id ?? 0, { send, roundTripMs: () => 0 });
    }
    bytes = 0;
    host.tick(0);
    counts.projectiles.push(world.projectiles.length);
    counts.creatures.push(world.creatures.length);
    counts.fighting.push(world.creatures.filter(({ activity }) => activity !== "roosting").length);
    return bytes;
  });
  const meanAfterWarmUp = (values: number[]): number => Math.round(mean(values.slice(duration.warmUp * TICK_RATE)));
  return {
    kBps: roundSignificant(kBps),
    ships: world.ships.length,
    turrets: world.turrets.length,
    creatures: meanAfterWarmUp(counts.creatures),
    creaturesAwake: meanAfterWarmUp(counts.fighting),
    projectiles: meanAfterWarmUp(counts.projectiles),
  };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const duration = { warmUp: 4, seconds: quick ? 6 : 30 };
  const baseline = createBaseline();
  const patch = baselinePatches(baseline);
  const baselineKBps = measureKBps(duration, (index) => {
    baseline.advance(new Map());
    return index % SNAPSHOT_INTERVAL_TICKS === 0 ? patch() + FRAMING_BYTES : 0;
  });
  const storm = measureSnapshots(createStorm(), duration);

  // Measured over a whole match, because weapons gain parts and fire more as it goes on.
  const ordinary = quickPlayMaps("brawl", loadMaps().maps).map((map) => {
    const settings = {
      mode: "brawl",
      map: map.id,
      teams: false,
      fillTo: TYPICAL_MATCH.ships,
      difficulty: "hard",
      lethalBats: false,
    } as const;
    const match = createTypicalMatch({ map, settings, seed: 1 });
    return { map: map.id, ...measureSnapshots(match, { warmUp: 4, seconds: quick ? 100 : 300 }) };
  });
  return {
    ratio: roundSignificant(baselineKBps / storm.kBps),
    ordinaryKBps: Math.max(...ordinary.map(({ kBps }) => kBps)),
    snapshotsASecond: TICK_RATE / SNAPSHOT_INTERVAL_TICKS,
    storm,
    baseline: { kBps: roundSignificant(baselineKBps), projectiles: baseline.shots.size },
    ordinary,
  };
}
