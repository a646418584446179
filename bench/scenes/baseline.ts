// The baseline to compare against: the storm, with each projectile as a matter-js body.
// To keep the comparison fair, it uses the game's own creatures, turrets, lasers, motions and target grid.

import Matter from "matter-js";
import { CircleCast } from "../../shared/core/circle-cast.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { wallBodiesOf } from "../../shared/sim/physics/physics-world.ts";
import { fly } from "../../shared/sim/weapons/ballistics.ts";
import type { Actor } from "../../shared/sim/world/actors.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Projectile } from "../../shared/sim/world/projectile.ts";
import { createStorm, type Storm } from "./storm.ts";

const { Bodies, Body, Events } = Matter;
const SHOT = 0x100;
/** Bodies in one negative group never collide, so shots aren't tested against each other. */
const SHOT_FILTER = { group: -1, category: SHOT, mask: ~SHOT };

export interface Baseline extends Storm {
  readonly shots: ReadonlyMap<Matter.Body, Projectile>;
}

export function createBaseline(scale = 1): Baseline {
  const shots = new Map<Matter.Body, Projectile>();
  const storm = createStorm(scale);
  const { world } = storm;
  const { engine } = world.physics;
  world.physics.simulatesAll = true;
  const byMover = new Map<Actor, Matter.Body>();
  const staticBodies = [...wallBodiesOf(world.terrain)];
  const actors = new WeakMap<Matter.Body, Actor>();
  for (const turret of world.turrets) {
    const body = Bodies.circle(turret.x, turret.y, turret.radius, { isStatic: true });
    body.collisionFilter.mask = SHOT;
    actors.set(body, turret);
    staticBodies.push(body);
  }
  // A shot can hit anything, so here the engine holds every wall, turret and ship in every step.
  Events.on(engine, "beforeUpdate", () => {
    findMoverBodies();
    engine.world.bodies = [...staticBodies, ...byMover.values(), ...shots.keys()];
  });

  // With the sweeps taken out, `fly` only adds up the motions, and the engine finds the collisions.
  const noSweep = { sweep: (cast: CircleCast): CircleCast => cast };
  const { targets } = world;
  const motionsOnly = {
    terrain: noSweep,
    targets: { ...noSweep, byId: targets.byId, nearest: targets.nearest.bind(targets) },
  } as unknown as CollisionSpace;
  const cast = new CircleCast();

  function recordHit(body: Matter.Body, shot: Projectile, normal: Matter.Vector | null, target: Actor | null): void {
    const { id, stats, source, x, y, moveX, moveY } = shot;
    world.hits.push({ shot: id, stats, source, x, y, angle: Math.atan2(moveY, moveX), normal, target });
    source.quota.left++;
    shots.delete(body);
  }

  Events.on(engine, "collisionStart", ({ pairs }: Matter.IEventCollision<Matter.Engine>) => {
    for (const { bodyA, bodyB, collision } of pairs) {
      const [body, other] = shots.has(bodyA) ? [bodyA, bodyB] : [bodyB, bodyA];
      const shot = shots.get(body);
      const target = actors.get(other) ?? null;
      if (shot && (!target || target.side !== shot.friendlySide)) recordHit(body, shot, collision.normal, target);
    }
  });

  function findMoverBodies(): void {
    byMover.clear();
    for (const mover of [...world.ships, ...world.creatures]) {
      const body = world.physics.bodyOf(mover);
      if (!body) continue;
      body.collisionFilter.mask = (body.collisionFilter.mask ?? 0) | SHOT;
      actors.set(body, mover);
      byMover.set(mover, body);
    }
  }

  function moveShots(): void {
    for (const shot of world.projectiles.splice(0)) {
      const body = Bodies.circle(shot.x, shot.y, shot.stats.radius, {
        isSensor: true,
        frictionAir: 0,
        collisionFilter: SHOT_FILTER,
      });
      shots.set(body, shot);
    }
    for (const [body, shot] of shots) {
      shot.tick = world.tick;
      if (fly(shot, shot.stats, motionsOnly, cast) === "flying")
        Body.setVelocity(body, { x: shot.moveX, y: shot.moveY });
      else recordHit(body, shot, null, null);
    }
  }

  return {
    ...storm,
    shots,
    advance(inputs): GameEvent[] {
      moveShots();
      return storm.advance(inputs);
    },
  };
}
