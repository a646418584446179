import { BURROWER } from "../../content/bosses.ts";
import { SHIP } from "../../content/ship.ts";
import { minBy } from "../../core/min-by.ts";
import { ticks } from "../../core/time.ts";
import { distance, type Vec } from "../../core/vector.ts";
import { followRoute } from "../creatures/route.ts";
import { removeBody } from "../lifecycle/despawn.ts";
import { addBody } from "../lifecycle/spawn-creature.ts";
import type { Creature } from "../world/actors.ts";
import { emitCue, type World } from "../world/world.ts";
import { announceBarrage, continueBarrage, fireSpit } from "./barrage.ts";
import { phaseOf } from "./phase.ts";
import { moveStraight, pointAhead, rejoinRoute } from "./shortcuts.ts";
import { announceStrike, applyStrike, STRIKE_LINGER_TICKS } from "./strike.ts";

/** Long enough that a ship whose delay changes can't skip over it. */
const SHOCKWAVE_SECONDS = 0.1;

/** The middle of the largest group that one shockwave would hit. Of equal groups, the nearest. */
function thickestCluster({ terrain }: World, burrower: Creature, victims: readonly Vec[]): Vec | undefined {
  const { range } = phaseOf(burrower, BURROWER.phases).shockwave;
  const clusters = victims
    .toSorted((a, b) => distance(burrower, a) - distance(burrower, b))
    .map((seed) => ({ seed, members: victims.filter((each) => distance(seed, each) < range) }));
  const thickest = minBy(clusters, ({ members }) => -members.length);
  if (!thickest) return undefined;
  const { seed, members } = thickest;
  const mean = (axis: "x" | "y"): number => members.reduce((sum, each) => sum + each[axis], 0) / members.length;
  const middle = { x: mean("x"), y: mean("y") };
  return terrain.isClear(seed, middle, SHIP.radius) ? middle : { x: seed.x, y: seed.y };
}

/** Null if it guards a spot, is there, and has no enemy near. */
function chooseDestination(world: World, burrower: Creature): Vec | null {
  const { route, side, attackState } = burrower;
  const [centre, range] = route.length > 0 ? [burrower, BURROWER.seekRange] : [attackState.home, BURROWER.guardRange];
  const near = (actors: World["turrets" | "ships"]): Vec[] =>
    actors.filter((each) => each.alive && each.side !== side && !each.shielded && distance(centre, each) < range);
  const turrets = thickestCluster(world, burrower, near(world.turrets));
  if (turrets) return turrets;
  if (route.length > 0) return pointAhead(burrower, BURROWER.advance);
  const isHome = distance(burrower, centre) < burrower.radius;
  return thickestCluster(world, burrower, near(world.ships)) ?? (isHome ? null : centre);
}

function dig(world: World, burrower: Creature): void {
  const destination = chooseDestination(world, burrower);
  if (!destination) return;
  removeBody(world, burrower);
  Object.assign(burrower, { activity: "tunnelling", opponent: null });
  Object.assign(burrower.attackState, { destination, nextAt: world.tick + ticks(BURROWER.minTunnelSeconds) });
  emitCue(world, "burrower-dig", burrower, burrower.id);
}

function tunnel(world: World, burrower: Creature): void {
  const { attackState } = burrower;
  const { tunnelSpeed, shockwave, debris } = phaseOf(burrower, BURROWER.phases);
  if (!moveStraight(burrower, attackState.destination, tunnelSpeed) || world.tick < attackState.nextAt) return;
  const plan = { ...shockwave, seconds: SHOCKWAVE_SECONDS, angle: 0, turn: 0 };
  attackState.nextAt = announceStrike(world, burrower, plan).beginsAt;
  burrower.attack = debris;
  burrower.activity = "surfacing";
  emitCue(world, "burrower-tremor", burrower, burrower.id);
}

function surface(world: World, burrower: Creature): void {
  const { attack, attackState } = burrower;
  const { surfaceSeconds } = phaseOf(burrower, BURROWER.phases);
  addBody(world, burrower);
  rejoinRoute(burrower);
  if (attack) fireSpit(world, burrower, attack);
  Object.assign(burrower, { activity: "idle", attack: null });
  attackState.nextAt = world.tick + ticks(BURROWER.restSeconds);
  attackState.digAt = world.tick + ticks(surfaceSeconds);
  emitCue(world, "burrower-erupt", burrower, burrower.id);
}

/** Above ground it crawls along its route, and fires one barrage before it digs again. */
function crawl(world: World, burrower: Creature): Vec | null {
  const { attackState, attack, strike } = burrower;
  if (strike && world.tick <= strike.endsAt + STRIKE_LINGER_TICKS) {
    applyStrike(world, burrower, BURROWER.damage);
    return null;
  }
  burrower.strike = null;
  if (!attack && world.tick >= attackState.digAt) {
    dig(world, burrower);
    return null;
  }
  if (world.tick >= attackState.nextAt) {
    if (!attack) announceBarrage(world, burrower, phaseOf(burrower, BURROWER.phases).attack);
    else if (continueBarrage(world, burrower, attack)) attackState.nextAt = attackState.digAt;
  }
  burrower.activity = burrower.attack ? "winding-up" : "walking";
  return burrower.attack ? null : followRoute(world, burrower);
}

export function steerBurrower(world: World, burrower: Creature): Vec | null {
  if (burrower.activity === "tunnelling") tunnel(world, burrower);
  else if (burrower.activity !== "surfacing") return crawl(world, burrower);
  else if (world.tick >= burrower.attackState.nextAt) surface(world, burrower);
  return null;
}
