import { wayToward } from "../maps/navigation.ts";
import type { Match } from "../modes/match.ts";
import { type Intent, idle } from "../world/intent.ts";
import type { Ship } from "../world/ships.ts";
import { angleTo, distance } from "../world/vector.ts";

const RANGE = 450;

/** Makes for the nearest enemy and fires when it has a clear shot. */
export class Bot {
  readonly ship: Ship;
  private readonly match: Match;

  constructor(match: Match, ship: Ship) {
    this.match = match;
    this.ship = ship;
  }

  fly(): Intent {
    const { ship, match } = this;
    const { map, targets, terrain } = match.world;
    if (ship.offer.length > 0) match.command(ship.id, { type: "choose", index: 0 });
    const enemies = [...targets.byId.values()].filter(({ side }) => side !== ship.side);
    const [target] = enemies.sort((a, b) => distance(ship, a) - distance(ship, b));
    if (!target || !ship.alive) return idle(ship.aim);
    const fire = distance(ship, target) < RANGE && terrain.isClear(ship, target);
    const way = fire ? { x: 0, y: 0 } : wayToward(map, ship, target, ship.radius);
    return { moveX: way.x, moveY: way.y, aim: angleTo(ship, target), fire, boost: false };
  }
}
