import { loadMaps } from "../server/maps/library.ts";
import { MatchHost } from "../server/replication/match-host.ts";
import { TICK_RATE } from "../shared/core/time.ts";
import type { Match } from "../shared/match/match.ts";
import { SNAPSHOT_EVERY } from "../shared/sim/world/net-timing.ts";
import { createBaseline } from "./baseline.ts";
import { baselinePatches } from "./baseline-wire.ts";
import { figure, mean } from "./figures.ts";
import { createOrdinaryMatch, ORDINARY } from "./ordinary.ts";
import { createStorm } from "./storm.ts";

/** Colyseus's two bytes, and a WebSocket frame's four. */
const FRAMING = 6;
/** What the reports on a client's inputs add to each snapshot, since these ships are flown with no client. */
const INPUT_REPORT = 4;

interface Span {
  warmUp: number;
  seconds: number;
}

/** kB a second, from a function that runs one tick and gives the bytes that it sent. */
function rateOf({ warmUp, seconds }: Span, tick: (index: number) => number): number {
  const sent = Array.from({ length: (warmUp + seconds) * TICK_RATE }, (_, index) => tick(index));
  return (mean(sent.slice(warmUp * TICK_RATE)) * TICK_RATE) / 1000;
}

function ours(match: Match, span: Span): Record<string, number> & { kBps: number } {
  const { world } = match;
  const host = new MatchHost(match);
  const counts = { projectiles: [] as number[], creatures: [] as number[], fighting: [] as number[] };
  let bytes = 0;
  const kBps = rateOf(span, (index) => {
    if (index === 1) {
      host.connect("client", world.ships[0]?.id ?? 0, ({ length }) => {
        bytes = length + FRAMING + INPUT_REPORT;
      });
    }
    bytes = 0;
    host.tick();
    counts.projectiles.push(world.projectiles.length);
    counts.creatures.push(world.creatures.length);
    counts.fighting.push(world.creatures.filter(({ activity }) => activity !== "roosting").length);
    return bytes;
  });
  const usual = (values: number[]): number => Math.round(mean(values.slice(span.warmUp * TICK_RATE)));
  return {
    kBps: figure(kBps),
    ships: world.ships.length,
    turrets: world.turrets.length,
    creatures: usual(counts.creatures),
    creaturesAwake: usual(counts.fighting),
    projectiles: usual(counts.projectiles),
  };
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  const span = { warmUp: 4, seconds: quick ? 6 : 30 };
  const baseline = createBaseline();
  const patch = baselinePatches(baseline);
  const baselineKBps = rateOf(span, (index) => {
    baseline.advance(new Map());
    return index % SNAPSHOT_EVERY === 0 ? patch() + FRAMING : 0;
  });
  const storm = ours(createStorm(), span);

  // A whole match's length, because weapons grow busier as it goes on.
  const ordinary = loadMaps()
    .maps.filter(({ modes }) => modes.includes("brawl"))
    .map((map) => {
      const settings = {
        mode: "brawl",
        map: map.id,
        teams: false,
        fillTo: ORDINARY.ships,
        difficulty: "hard",
        lethalBats: false,
      } as const;
      const match = createOrdinaryMatch({ map, settings, seed: 1 });
      return { map: map.id, ...ours(match, { warmUp: 4, seconds: quick ? 100 : 300 }) };
    });
  return {
    ratio: figure(baselineKBps / storm.kBps),
    ordinaryKBps: Math.max(...ordinary.map(({ kBps }) => kBps)),
    snapshotsASecond: TICK_RATE / SNAPSHOT_EVERY,
    storm,
    baseline: { kBps: figure(baselineKBps), projectiles: baseline.shots.size },
    ordinary,
  };
}
