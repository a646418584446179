import { BOSS_KINDS, isBoss } from "../../content/bosses.ts";
import { ROOST } from "../../content/modes/siege.ts";
import { CAVERN, type Side } from "../../content/sides.ts";
import { minBy } from "../../core/min-by.ts";
import { ticks } from "../../core/time.ts";
import { distance, lerp, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { announceCreature } from "../../sim/lifecycle/spawn-creature.ts";
import type { Actor, Creature } from "../../sim/world/actors.ts";
import { emitCue, shipById, type World } from "../../sim/world/world.ts";
import { type Lane, lanesOf, nearestLane } from "./lane.ts";
import type { PerTeam } from "./status.ts";

/** The map's roost that is nearest to halfway between the cores, or else the middle of a lane. */
export function bossSpot(map: ArenaMap, [first, second]: PerTeam<Vec>): Vec {
  const middle = { x: lerp(first.x, second.x, 0.5), y: lerp(first.y, second.y, 0.5) };
  return minBy(map.roosts, (roost) => distance(roost, middle)) ?? nearestLane(map, middle).pointAt(0.5);
}

/** The neutral bats, and the boss that wakes among them and then marches for the team that brings it down. */
export class NeutralCamp {
  bossAt: number;
  private readonly spot: Vec;
  private readonly bossTicks: number;
  private nextBatAt = 0;
  /** The team of the last ship that damaged the waking boss. */
  private lastAttacker: Side = CAVERN;
  /** The boss that was brought down, until there is room for it to return. */
  private defeated: Creature | null = null;

  constructor(spot: Vec, bossSeconds: number) {
    this.spot = spot;
    this.bossTicks = ticks(bossSeconds);
    this.bossAt = this.bossTicks;
  }

  boss(world: World): Creature | undefined {
    return world.creatures.find(({ kind }) => isBoss(kind));
  }

  onDeath(world: World, victim: Actor): void {
    if (victim.actorType !== "creature" || !isBoss(victim.kind)) return;
    this.bossAt = world.tick + this.bossTicks;
    if (victim.side !== CAVERN) return;
    this.noteAttackers(world, victim);
    if (this.lastAttacker !== CAVERN) this.defeated = victim;
  }

  update(world: World): void {
    const boss = this.boss(world);
    if (boss?.side === CAVERN) this.noteAttackers(world, boss);
    if (this.defeated) this.march(world, this.defeated);
    else if (!boss && world.tick >= this.bossAt && !world.warnings.some(({ kind }) => isBoss(kind))) this.wake(world);
    if (world.tick >= this.nextBatAt) this.spawnBats(world);
  }

  private noteAttackers(world: World, boss: Creature): void {
    for (const event of world.events) {
      if (event.type === "hurt" && event.target === boss.id)
        this.lastAttacker = shipById(world, event.by)?.side ?? this.lastAttacker;
    }
  }

  private wake(world: World): void {
    const toughness = ROOST.bossToughness.waking * Math.max(1, world.ships.length / 2);
    if (!announceCreature(world, world.random.pick(BOSS_KINDS), this.spot, { toughness })) return;
    this.lastAttacker = CAVERN;
    emitCue(world, "boss-wakes", this.spot);
  }

  /** It returns in the middle of the lane that is nearest to where it fell. */
  private march(world: World, boss: Creature): void {
    const side = this.lastAttacker;
    const lane = minBy(lanesOf(world.map), (each) => distance(each.pointAt(0.5), boss)) as Lane;
    const toughness = ROOST.bossToughness.marching * Math.max(1, world.ships.length / 2);
    const options = { side, toughness, strength: ROOST.bossStrength, route: lane.routeFrom(0.5, side) };
    if (!announceCreature(world, boss.kind, lane.pointAt(0.5), options)) return;
    this.defeated = null;
    emitCue(world, "boss-turns", lane.pointAt(0.5));
  }

  private spawnBats(world: World): void {
    const { roosts } = world.map;
    const missing = ROOST.bats - world.creatures.filter(({ side }) => side === CAVERN).length;
    for (let count = this.nextBatAt === 0 ? missing : Math.min(1, missing); count > 0 && roosts.length > 0; count--) {
      announceCreature(world, "bat", world.random.pick(roosts));
    }
    this.nextBatAt = world.tick + ticks(ROOST.batSeconds);
  }
}
