import { sellValue, TURRETS, type TurretKind, turretStats, upgradeCost } from "../content/turrets.ts";
import type { Refusal } from "../protocol/commands.ts";
import type { Ship } from "../world/ships.ts";
import type { Vec } from "../world/vector.ts";
import { cue, type World, withdraw } from "../world/world.ts";
import { placementRefusal, priceRefusal, reachRefusal, type Site } from "./placement.ts";
import { addTurret, type Turret } from "./turret.ts";

const NOT_YOURS = "That is not one of your turrets.";

export function siteOf({ map, mode, ships, turrets }: World): Site {
  return { map, status: mode.status, ships, turrets };
}

function ownTurret(world: World, ship: Ship, id: number): Turret | undefined {
  return world.turrets.find((turret) => turret.id === id && turret.owner === ship.id);
}

export function buildTurret(world: World, ship: Ship, kind: TurretKind, at: Vec): Refusal {
  // Whole pixels survive the wire unchanged, so a client predicts its ship against the very same turret.
  const spot = { x: Math.round(at.x), y: Math.round(at.y) };
  const refusal = placementRefusal(siteOf(world), ship, kind, spot);
  if (refusal) return refusal;
  ship.embers -= TURRETS[kind].cost;
  // Building is an attack, and the shield is only for arriving safely.
  ship.shielded = false;
  addTurret(world, kind, spot, ship);
  return null;
}

/** An upgrade also repairs. */
export function upgradeTurret(world: World, ship: Ship, id: number): Refusal {
  const turret = ownTurret(world, ship, id);
  if (!turret) return NOT_YOURS;
  const cost = upgradeCost(turret.kind, turret.level);
  if (cost === null) return "That turret is at its top level.";
  const refusal = reachRefusal(world.mode.status, ship, turret) ?? priceRefusal(ship, cost);
  if (refusal) return refusal;
  ship.embers -= cost;
  turret.level++;
  const { range, health } = turretStats(turret.kind, turret.level);
  Object.assign(turret, { range, health, maxHealth: health });
  cue(world, "upgrade", turret, turret.id);
  return null;
}

/** From anywhere, so that a turret left across the map doesn't use up a ship's allowance for good. */
export function sellTurret(world: World, ship: Ship, id: number): Refusal {
  const turret = ownTurret(world, ship, id);
  if (!turret) return NOT_YOURS;
  ship.embers += sellValue(turret.kind, turret.level);
  withdraw(world, turret);
  cue(world, "sell", turret, turret.id);
  return null;
}
