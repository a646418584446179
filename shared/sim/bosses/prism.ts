import { PRISM } from "../../content/bosses.ts";
import { CREATURES } from "../../content/creatures.ts";
import { SHIP } from "../../content/ship.ts";
import { CAVERN } from "../../content/sides.ts";
import { minBy } from "../../core/min-by.ts";
import { ticks } from "../../core/time.ts";
import { angleTo, distance, type Vec } from "../../core/vector.ts";
import { CORE_RADIUS } from "../../maps/arena-map.ts";
import { approachOpponent } from "../creatures/melee.ts";
import { followRoute } from "../creatures/route.ts";
import { findVisibleShip } from "../creatures/sight.ts";
import { effectiveSpeed } from "../physics/steering.ts";
import type { Creature } from "../world/actors.ts";
import { emitCue, type World } from "../world/world.ts";
import { phaseOf } from "./phase.ts";
import { moveStraight, pointAhead, rejoinRoute } from "./shortcuts.ts";
import { announceStrike, applyStrike } from "./strike.ts";

function findVisibleTurret(world: World, prism: Creature, range: number): Vec | undefined {
  const inRange = world.turrets.filter(
    (turret) => turret.side !== prism.side && !turret.shielded && distance(prism, turret) < range,
  );
  return minBy(inRange, (turret) => (world.terrain.isClear(prism, turret) ? distance(prism, turret) : Infinity));
}

function announceSweep(world: World, prism: Creature): void {
  // Over the rock its lasers would be blocked, and so would the shots at its open armour.
  if (world.terrain.overlaps(prism, SHIP.radius)) return;
  const { attacks } = phaseOf(prism, PRISM.phases);
  const sweep = attacks[prism.attackState.attacks % attacks.length] as (typeof attacks)[number];
  const target = findVisibleShip(world, prism, sweep.range) ?? findVisibleTurret(world, prism, sweep.range);
  if (!target) return;
  prism.facing = angleTo(prism, target);
  const turn = sweep.turn * world.random.pick([-1, 1]);
  const { beginsAt } = announceStrike(world, prism, { ...sweep, turn, angle: prism.facing - turn / 2 });
  prism.attack = sweep.weapon;
  prism.activity = "winding-up";
  prism.attackState.nextAt = beginsAt;
  emitCue(world, "prism-charge", prism, prism.id);
}

/** It drifts, winds up, sweeps, and is then exposed. */
function beginNextStage(world: World, prism: Creature): void {
  const { attackState, strike, activity } = prism;
  const { exposedSeconds, restSeconds } = phaseOf(prism, PRISM.phases);
  if (!strike) {
    announceSweep(world, prism);
  } else if (activity === "winding-up") {
    prism.activity = "sweeping";
    attackState.nextAt = strike.endsAt;
    emitCue(world, "prism-sweep", prism, prism.id);
  } else if (activity === "sweeping") {
    prism.activity = "exposed";
    attackState.nextAt = world.tick + ticks(exposedSeconds);
    emitCue(world, "prism-open", prism, prism.id);
  } else {
    Object.assign(prism, { activity: "idle", attack: null, strike: null });
    attackState.attacks++;
    attackState.nextAt = world.tick + ticks(restSeconds);
  }
}

function drift(world: World, prism: Creature): void {
  const end = prism.route.at(-1);
  if (!end) return;
  prism.activity = "walking";
  const speed = effectiveSpeed(CREATURES[prism.kind].speed, prism.slowed);
  const toOpponent = prism.side === CAVERN ? null : approachOpponent(world, prism);
  if (toOpponent) {
    moveStraight(prism, { x: prism.x + toOpponent.x * speed, y: prism.y + toOpponent.y * speed }, speed);
  } else if (distance(prism, end) > prism.radius + CORE_RADIUS) {
    rejoinRoute(prism);
    moveStraight(prism, pointAhead(prism, PRISM.lookAhead), speed);
  } else {
    // At the end of a route, following it attacks the core.
    prism.waypoint = prism.route.length - 1;
    followRoute(world, prism);
  }
}

/** It has no physics body and moves itself, so it never asks for a direction. */
export function steerPrism(world: World, prism: Creature): null {
  if (world.tick >= prism.attackState.nextAt) beginNextStage(world, prism);
  if (prism.strike) applyStrike(world, prism, PRISM.damage);
  else drift(world, prism);
  return null;
}
