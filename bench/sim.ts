import { getHeapStatistics } from "node:v8";
import { TICK_RATE } from "../shared/core/time.ts";
import { length } from "../shared/core/vector.ts";
import type { Projectile } from "../shared/sim/world/projectile.ts";
import { mean, percentile, roundSignificant } from "./harness/statistics.ts";
import { createBaseline } from "./scenes/baseline.ts";
import { createStorm, type Storm } from "./scenes/storm.ts";

const WARM_UP_TICKS = 300;
const TICKS_PER_BATCH = 60;

/** Times a storm's ticks, and counts the entities that it contains. */
class TimedScene {
  readonly tickMs: number[] = [];
  private readonly storm: Storm;
  private readonly shots: () => Projectile[];
  private readonly alive: Projectile[][] = [];
  private readonly emittedBefore: number;
  private hits = 0;

  constructor(storm: Storm, shots = (): Projectile[] => [...storm.world.projectiles]) {
    this.storm = storm;
    this.shots = shots;
    for (let tick = 0; tick < WARM_UP_TICKS; tick++) storm.advance(new Map());
    this.emittedBefore = storm.emitted.count;
  }

  runBatch(): void {
    for (let tick = 0; tick < TICKS_PER_BATCH; tick++) {
      const began = performance.now();
      const events = this.storm.advance(new Map());
      this.tickMs.push(performance.now() - began);
      this.hits += events.filter((event) => event.type === "landed" && event.shot > 0 && event.target > 0).length;
    }
    if (this.alive.length < 5) this.alive.push(this.shots());
  }

  get meanMs(): number {
    return mean(this.tickMs);
  }

  get report(): object {
    const { world, emitted } = this.storm;
    const seconds = this.tickMs.length / TICK_RATE;
    const aliveWith = (part?: string): number =>
      Math.round(
        mean(
          this.alive.map((shots) => shots.filter(({ stats }) => !part || stats.parts.some((id) => id === part)).length),
        ),
      );
    return {
      meanMs: roundSignificant(this.meanMs),
      walls: world.map.walls.length,
      ships: world.ships.length,
      lasers: world.ships.filter(({ rayGrowth }) => rayGrowth > 0).length,
      turrets: world.turrets.length,
      creatures: world.creatures.length,
      movingCreatures: world.creatures.filter(({ vx, vy }) => length(vx, vy) > 1).length,
      emittedASecond: Math.round((emitted.count - this.emittedBefore) / seconds),
      hitsASecond: Math.round(this.hits / seconds),
      alive: aliveWith(),
      homing: aliveWith("homing"),
      sine: aliveWith("sine"),
    };
  }
}

/** The mean growth of the heap over a tick. A tick in which V8 collects shrinks it, and is left out. */
function garbageKBPerTick(storm: Storm): number {
  const growths = Array.from({ length: 10 * TICK_RATE }, () => {
    const before = getHeapStatistics().used_heap_size;
    storm.advance(new Map());
    return getHeapStatistics().used_heap_size - before;
  });
  return roundSignificant(mean(growths.filter((bytes) => bytes > 0)) / 1000);
}

export async function run({ quick }: { quick: boolean }): Promise<object> {
  // The 99th percentile is timed with one storm alone. Otherwise it would include collecting the other scenes' garbage.
  const loneStorm = createStorm();
  const alone = new TimedScene(loneStorm);
  for (let batch = 0; batch < (quick ? 30 : 120); batch++) alone.runBatch();
  const garbageKB = garbageKBPerTick(loneStorm);

  const baselineScene = createBaseline();
  const noEmitters = new TimedScene(createStorm(0));
  const noEmittersBaseline = new TimedScene(createBaseline(0));
  const storm = new TimedScene(createStorm());
  const tenfold = new TimedScene(createStorm(10));
  const baseline = new TimedScene(baselineScene, () => [...baselineScene.shots.values()]);
  // The scenes are interleaved, so that other load on the machine affects them all equally.
  for (let batch = 0; batch < (quick ? 12 : 40); batch++) {
    for (const scene of [baseline, noEmittersBaseline, tenfold, noEmitters, storm]) scene.runBatch();
  }
  const projectileMs = (scene: TimedScene): number => scene.meanMs - noEmitters.meanMs;
  return {
    ratio: roundSignificant(baseline.meanMs / storm.meanMs),
    projectileRatio: roundSignificant((baseline.meanMs - noEmittersBaseline.meanMs) / projectileMs(storm)),
    p99Ms: roundSignificant(percentile(alone.tickMs, 0.99)),
    garbageKB,
    growth: roundSignificant(projectileMs(tenfold) / projectileMs(storm)),
    ticks: storm.tickMs.length,
    ticksAlone: alone.tickMs.length,
    storm: storm.report,
    baseline: baseline.report,
    withoutEmitters: noEmitters.report,
    tenfold: tenfold.report,
  };
}
