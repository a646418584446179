import { isBoss } from "../../content/bosses.ts";
import { BITE, CREATURES } from "../../content/creatures.ts";
import { ticks } from "../../core/time.ts";
import { distance, toward, type Vec } from "../../core/vector.ts";
import { dealDamage } from "../lifecycle/damage.ts";
import { killerOf } from "../lifecycle/spawn-creature.ts";
import { rewoundTick } from "../physics/target-index.ts";
import type { Creature, Ship } from "../world/actors.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../world/net-timing.ts";
import { emitCue, type World } from "../world/world.ts";

/** The furthest that `smoothCorner` moves a creature that bounces. */
const MAX_SMOOTHING_PX = 5;

function bite(world: World, creature: Creature, seenAt: Vec, ship: Ship): void {
  const { body, bite: damage, mass } = CREATURES[creature.kind];
  const away = toward(seenAt, ship);
  creature.biteAt = world.tick + ticks(BITE.everySeconds);
  creature.vx -= (away.x * BITE.knockback) / mass;
  creature.vy -= (away.y * BITE.knockback) / mass;
  ship.vx += away.x * BITE.knockback;
  ship.vy += away.y * BITE.knockback;
  emitCue(world, "bite", ship, ship.id);
  dealDamage(world, ship, body === "bat" && world.mode.lethalBats ? ship.health : damage, killerOf(creature));
}

/** Lag-compensated: creatures are rewound by the victim's delay, so the victim never sees a bite from a distance. */
export function biteShips(world: World): void {
  const contacts: { creature: Creature; seenAt: Vec; ship: Ship }[] = [];
  for (const ship of world.ships) {
    if (!ship.alive || ship.shielded) continue;
    const query = {
      friendlySide: ship.side,
      tick: world.tick - ship.delay,
      creatureLag: ship.creatureLag,
      ignoredId: 0,
    };
    for (const target of world.targets.within(ship, ship.radius + BITE.reach + MAX_SMOOTHING_PX, query)) {
      if (target.actorType !== "creature" || world.tick < target.biteAt || CREATURES[target.kind].bite === 0) continue;
      if (isBoss(target.kind)) continue;
      const tick = rewoundTick(query, true);
      const rewound = target.history.sample(tick, { x: 0, y: 0 });
      const seenAt = target.history.smoothCorner(tick, SNAPSHOT_INTERVAL_TICKS, { x: rewound.x, y: rewound.y });
      const touching = distance(seenAt, ship) < ship.radius + BITE.reach + target.radius;
      if (touching && world.terrain.isClear(rewound, ship)) contacts.push({ creature: target, seenAt, ship });
    }
  }
  // A creature that touches two ships bites the nearer.
  contacts.sort((a, b) => distance(a.seenAt, a.ship) - distance(b.seenAt, b.ship));
  for (const { creature, seenAt, ship } of contacts)
    if (ship.alive && world.tick >= creature.biteAt) bite(world, creature, seenAt, ship);
}
