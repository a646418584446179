import { TURRETS, type TurretKind } from "../../content/turrets.ts";
import type { Vec } from "../../core/vector.ts";
import { despawn } from "../lifecycle/despawn.ts";
import type { Ship, Turret } from "../world/actors.ts";
import type { Refusal } from "../world/refusal.ts";
import { emitCue, type World } from "../world/world.ts";
import { type BuildContext, placementRefusal, priceRefusal, reachRefusal } from "./placement.ts";
import { addTurret } from "./spawn-turret.ts";
import { sellValue, turretStats, upgradeCost } from "./turret-stats.ts";

export function buildContextOf({ map, mode, ships, creatures, turrets }: World): BuildContext {
  return { map, status: mode.status, buildRules: mode.buildRules, ships, creatures, turrets };
}

function ownTurret(world: World, ship: Ship, id: number): Turret | undefined {
  return world.turrets.find((turret) => turret.id === id && turret.owner === ship.id);
}

export function buildTurret(world: World, ship: Ship, kind: TurretKind, at: Vec): Refusal {
  // Whole pixels are unchanged by quantization, so client prediction collides with the turret at the same position.
  const spot = { x: Math.round(at.x), y: Math.round(at.y) };
  const refusal = placementRefusal(buildContextOf(world), ship, kind, spot);
  if (refusal) return refusal;
  ship.embers -= TURRETS[kind].cost;
  // The shield is only spawn protection, and building ends it as firing does.
  ship.shielded = false;
  addTurret(world, kind, spot, ship);
  return null;
}

/** An upgrade also repairs. */
export function upgradeTurret(world: World, ship: Ship, id: number): Refusal {
  const turret = ownTurret(world, ship, id);
  if (!turret) return "not-your-turret";
  const cost = upgradeCost(turret.kind, turret.level);
  if (cost === null) return "top-level";
  const refusal = reachRefusal(world.mode.status, ship, turret) ?? priceRefusal(ship, cost);
  if (refusal) return refusal;
  ship.embers -= cost;
  turret.level++;
  const { range, health } = turretStats(turret.kind, turret.level);
  Object.assign(turret, { range, health, maxHealth: health });
  emitCue(world, "upgrade", turret, turret.id);
  return null;
}

/** Has no range limit, so that a distant turret doesn't permanently count against a ship's turret limit. */
export function sellTurret(world: World, ship: Ship, id: number): Refusal {
  const turret = ownTurret(world, ship, id);
  if (!turret) return "not-your-turret";
  if (world.mode.status.over) return "match-over";
  ship.embers += sellValue(turret.kind, turret.level);
  despawn(world, turret);
  emitCue(world, "sell", turret, turret.id);
  return null;
}
