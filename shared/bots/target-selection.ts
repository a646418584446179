import { BOT_TACTICS } from "../content/bots.ts";
import { minBy } from "../core/min-by.ts";
import { distance } from "../core/vector.ts";
import type { Ship } from "../sim/world/actors.ts";
import { weaponProfile } from "./aiming.ts";
import type { Perception, VisibleEnemy } from "./perception.ts";

/** The enemy with the lowest score. The current target is favoured, so that the bot doesn't alternate between two. */
export function chooseTarget(ship: Ship, { enemies }: Perception, current: number): VisibleEnemy | undefined {
  const { currentTargetFactor, perShipHealth, passiveBase, passiveFactor } = BOT_TACTICS.targetScore;
  return minBy(enemies, (enemy) => {
    const gap = distance(ship, enemy);
    const bias = enemy.id === current ? currentTargetFactor : 1;
    if (enemy.diving && gap < BOT_TACTICS.batThreatDistance) return gap * bias;
    if (enemy.actorType === "ship") return (gap + enemy.health * perShipHealth) * bias;
    if (Number.isFinite(enemy.distanceToCore))
      return (BOT_TACTICS.batThreatDistance + gap + enemy.distanceToCore) * bias;
    return gap < weaponProfile(ship.weapon).range
      ? (passiveBase + passiveFactor * gap) * bias
      : Number.POSITIVE_INFINITY;
  });
}
