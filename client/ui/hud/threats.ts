import { isBoss } from "../../../shared/content/bosses.ts";
import type { Side } from "../../../shared/content/sides.ts";
import { distance, type Vec } from "../../../shared/core/vector.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import type { View } from "../../match/view.ts";

export const MAX_ARROWS = 8;
/** About a second's flight beyond the edge of the screen. */
const NEAR_PX = 1400;
/** Threats in nearly the same direction share one arrow. */
const SECTORS = 20;

export interface Threat extends Vec {
  side: Side;
  boss: boolean;
}

/** Off-screen threats to the player or the core: bosses first, then the nearest. */
export function offScreenThreats(
  { me, ships, creatures, status }: Pick<View, "me" | "ships" | "creatures" | "status">,
  isOnScreen: (spot: Vec) => boolean,
): Threat[] {
  if (!me?.alive) return [];
  const enemyShips = ships
    .filter((ship) => ship.alive && ship.side !== me.side && distance(ship, me) < NEAR_PX)
    .map(({ x, y, side }) => ({ x, y, side, boss: false }));
  const defending = modeOf(status).defence !== undefined;
  const hostileCreatures = creatures
    .filter(({ side }) => side !== me.side)
    .filter((each) => defending || (each.activity === "diving" && distance(each, me) < NEAR_PX))
    .map(({ x, y, side, kind }) => ({ x, y, side, boss: isBoss(kind) }));
  const sectors = new Set<number>();
  return [...enemyShips, ...hostileCreatures]
    .filter((threat) => !isOnScreen(threat))
    .sort((a, b) => Number(b.boss) - Number(a.boss) || distance(a, me) - distance(b, me))
    .filter(({ x, y }) => {
      const sector = Math.round((Math.atan2(y - me.y, x - me.x) / (2 * Math.PI) + 1) * SECTORS) % SECTORS;
      return !sectors.has(sector) && sectors.add(sector);
    })
    .slice(0, MAX_ARROWS);
}
