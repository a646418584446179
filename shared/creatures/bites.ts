import { BITE, CREATURES } from "../content/creatures.ts";
import { hurt } from "../world/damage.ts";
import type { Ship } from "../world/ships.ts";
import { CAVERN } from "../world/sides.ts";
import { ticks } from "../world/time.ts";
import { toward, type Vec } from "../world/vector.ts";
import { cue, type World } from "../world/world.ts";
import { type Creature, killerOf } from "./creature.ts";

function bite(world: World, creature: Creature, seenAt: Vec, ship: Ship): void {
  const { body, bite: damage, mass } = CREATURES[creature.kind];
  const away = toward(seenAt, ship);
  creature.biteAt = world.tick + ticks(BITE.everySeconds);
  creature.vx -= (away.x * BITE.knockback) / mass;
  creature.vy -= (away.y * BITE.knockback) / mass;
  ship.vx += away.x * BITE.knockback;
  ship.vy += away.y * BITE.knockback;
  cue(world, "bite", ship, ship.id);
  hurt(world, ship, body === "bat" && world.mode.lethalBats ? ship.health : damage, killerOf(creature));
}

/** A bite is judged against the creature as its victim saw it, so nothing bites from a distance. */
export function biteShips(world: World): void {
  for (const ship of world.ships) {
    if (!ship.alive || ship.shielded) continue;
    const outlook = { mask: 1 << CAVERN, when: world.tick - ship.delay, spared: 0 };
    for (const sighting of world.targets.overlapping(ship, ship.radius + BITE.reach, outlook)) {
      const { target } = sighting;
      if (target.what !== "creature" || world.tick < target.biteAt || CREATURES[target.kind].bite === 0) continue;
      if (ship.alive && world.terrain.isClear(sighting, ship)) bite(world, target, sighting, ship);
    }
  }
}
