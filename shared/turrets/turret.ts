import { LIMITS } from "../content/limits.ts";
import { TURRET_RADIUS, type TurretKind, turretStats } from "../content/turrets.ts";
import type { Quota } from "../weapons/projectiles.ts";
import { STARTING_WEAPON, type Weapon } from "../weapons/weapon.ts";
import type { Ship } from "../world/ships.ts";
import { CAVERN, type Side } from "../world/sides.ts";
import type { TurretState } from "../world/states.ts";
import type { Target } from "../world/targets.ts";
import { Track } from "../world/track.ts";
import type { Vec } from "../world/vector.ts";
import { type Actor, cue, nextId, type World } from "../world/world.ts";
import { REST_ANGLE } from "./targeting.ts";

export interface Turret extends TurretState, Target {
  readonly what: "turret";
  id: number;
  side: Side;
  alive: boolean;
  range: number;
  cooldown: number;
  /** Enemies in range, in the order that they came. */
  listed: readonly Actor[];
  /** Its builder's name and weapon as last read, which it keeps if the builder leaves. */
  builderName: string | null;
  weapon: Weapon;
  readonly quota: Quota;
}

/** Puts a turret down with no questions asked. With no builder it is the cavern's. */
export function addTurret(world: World, kind: TurretKind, { x, y }: Vec, builder: Ship | null): Turret {
  const { range, health } = turretStats(kind, 1);
  const turret: Turret = {
    what: "turret",
    id: nextId(world),
    x,
    y,
    radius: TURRET_RADIUS,
    track: new Track().restart(world.tick, x, y),
    kind,
    level: 1,
    range,
    alive: true,
    health,
    maxHealth: health,
    aim: REST_ANGLE,
    cooldown: 0,
    listed: [],
    side: builder?.side ?? CAVERN,
    owner: builder?.id ?? 0,
    builderName: builder?.name ?? null,
    weapon: builder?.weapon ?? STARTING_WEAPON,
    quota: { left: LIMITS.shotsPerTurret },
  };
  world.turrets.push(turret);
  world.targets.byId.set(turret.id, turret);
  cue(world, "build", turret, turret.id);
  return turret;
}
