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
interface Column {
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
  private readonly columns: Column[];

  constructor(lanes: readonly Lane[]) {
    this.lanes = lanes;
    this.columns = lanes.flatMap((lane) => TEAMS.map((team) => ({ lane, team, bought: [], waiting: [] })));
  }

  boughtCount(lane: Lane, team: Side): number {
    return this.column(lane, team)?.bought.length ?? 0;
  }

  buy(world: World, ship: Ship, laneIndex: number, reinforcementIndex: number): Refusal {
    const column = this.column(this.lanes[laneIndex], ship.side);
    const reinforcement = REINFORCEMENTS[reinforcementIndex];
    if (!column || !reinforcement) return "no-such-command";
    if (column.bought.length >= LANE_WAVES.maxReinforcements) return "mode.siege.lane-full";
    const refusal = priceRefusal(ship, reinforcement.cost);
    if (refusal) return refusal;
    ship.embers -= reinforcement.cost;
    column.bought.push(reinforcement);
    emitCue(world, "wave-bought", ship, ship.id);
    return null;
  }

  /** Returns true in the tick in which a wave sets out. */
  update(world: World): boolean {
    const isDue = world.tick >= this.waveAt;
    if (isDue) this.beginWave();
    if (world.tick % ticks(LANE_WAVES.spacingSeconds) === 0) {
      // The order alternates, so that neither team always gets the last place under the creature limit.
      for (const column of this.columns.reverse()) this.sendNext(world, column);
    }
    return isDue;
  }

  private column(lane: Lane | undefined, team: Side): Column | undefined {
    return this.columns.find((each) => each.lane === lane && each.team === team);
  }

  private beginWave(): void {
    this.waveAt += ticks(LANE_WAVES.everySeconds);
    for (const column of this.columns) {
      const usual = column.waiting.length < MAX_WAITING ? [LANE_WAVES] : [];
      for (const { kind, count } of [...usual, ...column.bought]) column.waiting.push(...Array(count).fill(kind));
      column.bought = [];
    }
  }

  private sendNext(world: World, { lane, team, waiting }: Column): void {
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
