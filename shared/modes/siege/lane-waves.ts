import { type CreatureKind, SPAWN_SCATTER, WARNING_SECONDS } from "../../content/creatures.ts";
import { LANE_WAVES, REINFORCEMENTS } from "../../content/modes/siege.ts";
import { type Side, TEAMS } from "../../content/sides.ts";
import { TICK_RATE, ticks } from "../../core/time.ts";
import { pointAlong } from "../../core/vector.ts";
import { addCreature, hasRoomForCreature } from "../../sim/lifecycle/spawn-creature.ts";
import { priceRefusal } from "../../sim/turrets/placement.ts";
import type { Ship } from "../../sim/world/actors.ts";
import type { Refusal } from "../../sim/world/refusal.ts";
import { emitCue, type World } from "../../sim/world/world.ts";
import { type Lane, seenFrom } from "./lane.ts";

type Reinforcement = (typeof REINFORCEMENTS)[number];

/** What one team sends down one lane. */
interface WaveQueue {
  lane: Lane;
  team: Side;
  bought: Reinforcement[];
  /** The creatures that have yet to leave the core, first to last. */
  waiting: CreatureKind[];
}

/** At the creature limit the queue would otherwise grow with every wave. */
const MAX_WAITING = 40;

/** Sends each team's waves down the lanes, with the reinforcements that its players have bought. */
export class LaneWaves {
  waveAt = ticks(LANE_WAVES.firstSeconds);
  private readonly lanes: readonly Lane[];
  private readonly queues: WaveQueue[];

  constructor(lanes: readonly Lane[]) {
    this.lanes = lanes;
    this.queues = lanes.flatMap((lane) => TEAMS.map((team) => ({ lane, team, bought: [], waiting: [] })));
  }

  boughtCount(lane: Lane, team: Side): number {
    return this.queueOf(lane, team)?.bought.length ?? 0;
  }

  buy(world: World, ship: Ship, laneIndex: number, reinforcementIndex: number): Refusal {
    const queue = this.queueOf(this.lanes[laneIndex], ship.side);
    const reinforcement = REINFORCEMENTS[reinforcementIndex];
    if (!queue || !reinforcement) return "no-such-command";
    if (queue.bought.length >= LANE_WAVES.maxReinforcements) return "mode.siege.lane-full";
    const refusal = priceRefusal(ship, reinforcement.cost);
    if (refusal) return refusal;
    ship.embers -= reinforcement.cost;
    queue.bought.push(reinforcement);
    emitCue(world, "wave-bought", ship, ship.id);
    return null;
  }

  /** Returns true in the tick in which a wave sets out. */
  update(world: World): boolean {
    const isDue = world.tick >= this.waveAt;
    if (isDue) this.beginWave();
    if (world.tick % ticks(LANE_WAVES.spacingSeconds) === 0) {
      // The order alternates, so that neither team always gets the last place under the creature limit.
      for (const queue of this.queues.reverse()) this.sendNext(world, queue);
    }
    return isDue;
  }

  private queueOf(lane: Lane | undefined, team: Side): WaveQueue | undefined {
    return this.queues.find((each) => each.lane === lane && each.team === team);
  }

  private beginWave(): void {
    this.waveAt += ticks(LANE_WAVES.everySeconds);
    for (const queue of this.queues) {
      const usual = queue.waiting.length < MAX_WAITING ? [LANE_WAVES] : [];
      for (const { kind, count } of [...usual, ...queue.bought]) queue.waiting.push(...Array(count).fill(kind));
      queue.bought = [];
    }
  }

  private sendNext(world: World, { lane, team, waiting }: WaveQueue): void {
    const kind = hasRoomForCreature(world) && waiting.shift();
    if (!kind) return;
    const position = seenFrom(team, LANE_WAVES.startDistance / lane.length);
    const minutes = world.tick / TICK_RATE / 60;
    const spot = pointAlong(lane.pointAt(position), world.random.between(-Math.PI, Math.PI), SPAWN_SCATTER);
    const creature = addCreature(world, kind, spot, {
      side: team,
      route: lane.routeFrom(position, team),
      toughness: 1 + minutes * LANE_WAVES.toughnessPerMinute,
      strength: LANE_WAVES.strength + minutes * LANE_WAVES.strengthPerMinute,
    });
    // It appears with no warning, so it waits as long as one lasts before it can bite.
    creature.biteAt = world.tick + ticks(WARNING_SECONDS);
  }
}
