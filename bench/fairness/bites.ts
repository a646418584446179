// One bat after another dives at a ship that tries to sidestep it at the last moment.

import { BITE, CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { Random } from "../../shared/core/random.ts";
import { angleTo, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";
import { despawn } from "../../shared/sim/lifecycle/despawn.ts";
import { addCreature } from "../../shared/sim/lifecycle/spawn-creature.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { CREATURE_LAG_TICKS, MAX_REWIND_TICKS } from "../../shared/sim/world/net-timing.ts";
import { ClosestApproach } from "./closest-approach.ts";
import { type Call, CLOSE, type Frame, type Trial } from "./trial.ts";

const HOME = { x: 2000, y: 2000, team: null };
const { radius: RADIUS } = CREATURES.bat;
const LIFE_TICKS = 100;
/** Both sides watch only this much of a bat's life: the player sees the rest after the server has removed it. */
const WATCHED_TICKS = LIFE_TICKS - MAX_REWIND_TICKS - CREATURE_LAG_TICKS;
/** Frames fall between ticks. So a touch at the very end, which one side may be about to see, is a miss on both. */
const JUDGED_TICKS = WATCHED_TICKS - 2;
const TOUCH_DISTANCE = SHIP.radius + RADIUS + BITE.reach;
/** A ship that has been chased this far is put back, because no bat can come from beyond the map's edge. */
const MAX_DRIFT = 1200;

interface Dive {
  spawnedAt: number;
  minDistance: number;
  /** The bat's age, as the player saw it, when it touched the ship on the screen and when it bit on the server. */
  touchAge: number;
  biteAge: number;
  biteAtMs?: number;
  over: boolean;
  approach?: ClosestApproach;
}

const NEVER = Number.POSITIVE_INFINITY;

export function bites(seed: number): Trial {
  const random = new Random(seed);
  const dives = new Map<number, Dive>();
  const seen: Vec = { x: 0, y: 0 };
  let plan = { bat: 0, dodgeDistance: 0, turn: 0, fleeing: false };

  return {
    script: {
      map: { width: 4000, height: 4000, walls: [], spawns: [HOME] },
      afterStep(world) {
        const [ship] = world.ships;
        const [bat] = world.creatures;
        const dive = dives.get(bat?.id ?? 0);
        if (bat && dive && world.tick - dive.spawnedAt < LIFE_TICKS) return;
        if (bat) despawn(world, bat);
        if (dive) dive.over = true;
        if (!ship) return;
        if (distance(ship, HOME) > MAX_DRIFT) {
          spawnShip(world, ship, HOME);
          ship.shielded = false;
        }
        // From the far side of home, so that the ship flees toward it.
        const from = pointAlong(ship, angleTo(HOME, ship) + random.between(-1, 1), 330);
        const fresh = { spawnedAt: world.tick, minDistance: NEVER, touchAge: NEVER, biteAge: NEVER, over: false };
        dives.set(addCreature(world, "bat", from).id, fresh);
      },
    },
    players: 1,
    steer(_, { me, creatures: [bat] }) {
      if (!me || !bat) return idle();
      if (bat.id !== plan.bat) {
        plan = { bat: bat.id, dodgeDistance: random.between(45, 105), turn: random.between(-0.7, 0.7), fleeing: false };
      }
      plan.fleeing ||= distance(me, bat) < plan.dodgeDistance;
      const angle = angleTo(bat, me) + plan.turn;
      return plan.fleeing ? { ...idle(), moveX: Math.cos(angle), moveY: Math.sin(angle) } : idle();
    },
    onFrame(frames) {
      const { view, nowMs } = frames[0] as Frame;
      for (const bat of view.creatures) {
        const dive = dives.get(bat.id);
        if (!dive || !view.me || view.tick - dive.spawnedAt > WATCHED_TICKS) continue;
        dive.approach ??= new ClosestApproach(nowMs);
        // The call is made at the first touch. What follows it is the knock-back.
        if (dive.touchAge !== NEVER) continue;
        dive.approach.add(bat, view.me, nowMs);
        if (dive.approach.minDistance < TOUCH_DISTANCE) dive.touchAge = view.tick - dive.spawnedAt;
      }
    },
    onTick({ tick, ships: [ship], creatures: [bat] }, events, nowMs) {
      const dive = dives.get(bat?.id ?? 0);
      if (!ship || !bat || !dive) return;
      const seenTick = tick - ship.delay - ship.creatureLag;
      const age = seenTick - dive.spawnedAt;
      if (age < 0 || age > WATCHED_TICKS) return;
      if (bat.history.positionAt(seenTick, seen)) dive.minDistance = Math.min(dive.minDistance, distance(ship, seen));
      if (dive.biteAge !== NEVER || !events.some((event) => event.type === "cue" && event.cue === "bite")) return;
      dive.biteAge = age;
      dive.biteAtMs = nowMs;
    },
    calls: () =>
      [...dives.values()].flatMap(({ approach, minDistance, touchAge, biteAge, biteAtMs, over }): Call[] => {
        if (!approach || !over || Math.min(minDistance, approach.minDistance) > CLOSE + RADIUS) return [];
        const judged = Math.min(touchAge, biteAge) <= JUDGED_TICKS;
        const [sawHit, serverHit] = [judged && touchAge !== NEVER, judged && biteAge !== NEVER];
        return [
          { case: "bites", seat: 0, sawHit, serverHit, atMs: [approach.closestAtMs, biteAtMs ?? approach.closestAtMs] },
        ];
      }),
  };
}
