import { LIMITS } from "../../content/limits.ts";
import { STARTING_WEAPON } from "../../content/parts.ts";
import { CAVERN, type Side } from "../../content/sides.ts";
import { type TurretKind, turretRadius } from "../../content/turrets.ts";
import { withFractions } from "../../core/fractional-fields.ts";
import type { Vec } from "../../core/vector.ts";
import { PositionHistory } from "../physics/position-history.ts";
import type { Ship, Turret } from "../world/actors.ts";
import { emitCue, nextId, type World } from "../world/world.ts";
import { REST_ANGLE } from "./targeting.ts";
import { turretStats } from "./turret-stats.ts";

const FRACTIONAL = ["x", "y", "range", "health", "maxHealth"] as const;

/** Adds a turret without checking placement or cost. With no builder, it is on the `CAVERN` side by default. */
export function addTurret(
  world: World,
  kind: TurretKind,
  { x, y }: Vec,
  builder: Ship | null,
  side: Side = builder?.side ?? CAVERN,
): Turret {
  const { range, health } = turretStats(kind, 1);
  const turret: Turret = {
    actorType: "turret",
    id: nextId(world),
    x,
    y,
    radius: turretRadius(kind),
    history: new PositionHistory().reset(world.tick, x, y),
    kind,
    level: 1,
    range,
    alive: true,
    health,
    maxHealth: health,
    aim: REST_ANGLE,
    cooldown: 0,
    inRange: [],
    side,
    shielded: false,
    owner: builder?.id ?? 0,
    builderName: builder?.name ?? null,
    weapon: builder?.weapon ?? STARTING_WEAPON,
    quota: { left: LIMITS.shotsPerTurret },
  };
  world.turrets.push(withFractions(turret, FRACTIONAL));
  world.targets.byId.set(turret.id, turret);
  emitCue(world, "build", turret, turret.id);
  return turret;
}
