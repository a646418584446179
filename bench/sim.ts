import { TICK_RATE } from "../shared/core/time.ts";
import { length } from "../shared/core/vector.ts";
import type { Projectile } from "../shared/sim/world/projectile.ts";
import { createBaseline } from "./baseline.ts";
import { figure, mean, percentile } from "./figures.ts";
import { createStorm, type Storm } from "./storm.ts";

const WARM_UP_TICKS = 300;
const TICKS_IN_A_TURN = 60;

/** Times a storm's ticks, and keeps count of what it really holds. */
class Contender {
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

  takeTurn(): void {
    for (let tick = 0; tick < TICKS_IN_A_TURN; tick++) {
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
      meanMs: figure(this.meanMs),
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

export async function run({ quick }: { quick: boolean }): Promise<object> {
  // The slow ticks are timed with the storm alone, or they would be the others' garbage being collected.
  const alone = new Contender(createStorm());
  for (let turn = 0; turn < (quick ? 30 : 120); turn++) alone.takeTurn();

  const plain = createBaseline();
  const calm = new Contender(createStorm(0));
  const calmBaseline = new Contender(createBaseline(0));
  const storm = new Contender(createStorm());
  const tenfold = new Contender(createStorm(10));
  const baseline = new Contender(plain, () => [...plain.shots.values()]);
  // They take turns, so that whatever else the machine is doing falls on all of them alike.
  for (let turn = 0; turn < (quick ? 12 : 40); turn++) {
    for (const contender of [baseline, calmBaseline, tenfold, calm, storm]) contender.takeTurn();
  }
  const added = (contender: Contender): number => contender.meanMs - calm.meanMs;
  return {
    ratio: figure(baseline.meanMs / storm.meanMs),
    projectileRatio: figure((baseline.meanMs - calmBaseline.meanMs) / added(storm)),
    p99Ms: figure(percentile(alone.tickMs, 0.99)),
    growth: figure(added(tenfold) / added(storm)),
    ticks: storm.tickMs.length,
    ticksAlone: alone.tickMs.length,
    storm: storm.report,
    baseline: baseline.report,
    withoutEmitters: calm.report,
    tenfold: tenfold.report,
  };
}
