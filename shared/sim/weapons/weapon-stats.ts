import { IMPACTS, type ImpactId, PARTS, type PartId, type Weapon } from "../../content/parts.ts";
import { LASER_PERIOD, RAY, ROCKET, SHOTS, type ShotDefinition, type ShotKind } from "../../content/shots.ts";
import { motionOf } from "../motions/registry.ts";
import { straight } from "../motions/straight.ts";
import type { Ballistics } from "./ballistics.ts";

/** A weapon's stats with all its parts applied, for one kind of shot. */
export interface WeaponStats extends Ballistics {
  weapon: Weapon;
  kind: ShotKind;
  flight: ShotDefinition["flight"];
  /** The added motions and impact events that apply to this kind of shot. */
  parts: readonly PartId[];
  impacts: readonly ImpactId[];
  /** The impact events that also run on a miss. */
  missImpacts: readonly ImpactId[];
  speed: number;
  /**
   * The fraction of its lifetime that it flies for. Below 1 only for a laser, whose lifetime is rounded up to
   * `LASER_PERIOD`.
   */
  flightFraction: number;
  damage: number;
  /** A factor on the damage of its impact events. */
  power: number;
  /** Shots or pulses in a second. */
  rate: number;
}

export function isRay(stats: WeaponStats): boolean {
  return stats.flight === "beam" || stats.flight === "laser";
}

function runsOnMiss(id: ImpactId): boolean {
  const { values } = IMPACTS[id].impact;
  return "onMiss" in values && values.onMiss;
}

function computeStats(weapon: Weapon, kind: ShotKind): WeaponStats {
  const row = SHOTS[kind];
  const motions = row.inherits && row.flight !== "beam" ? weapon.motions : [];
  const impacts = row.inherits ? weapon.impacts : [];
  const parts = [...motions, ...impacts];
  // Turrets and shards have their own muzzles, so the configuration's factors don't apply to them.
  const modifiers: PartId[] = kind === weapon.emitter ? [weapon.configuration, ...parts] : parts;
  const factor = (stat: "damage" | "rate" | "lifetime"): number =>
    modifiers.reduce((product, id) => product * (PARTS[id][stat] ?? 1), 1);

  const rocket = row.flight === "rocket";
  const ray = row.flight === "beam" || row.flight === "laser";
  const wanted = row.lifetime * factor("lifetime");
  const lifetime = row.flight === "laser" ? Math.ceil(wanted / LASER_PERIOD) * LASER_PERIOD : wanted;
  return {
    weapon,
    kind,
    parts,
    flight: row.flight,
    radius: row.radius,
    speed: row.speed,
    lifetime,
    flightFraction: wanted / lifetime,
    engine: rocket ? { speed: row.speed, drag: row.drag ?? ROCKET.drag } : null,
    motions: [...(rocket ? [] : [straight({ speed: row.speed })]), ...motions.map(motionOf)],
    impacts,
    missImpacts: impacts.filter(runsOnMiss),
    damage: row.damage * factor("damage"),
    power: row.power * factor("damage"),
    rate: Math.min(row.rate * factor("rate"), ray ? RAY.maxPulsesPerSecond : Number.POSITIVE_INFINITY),
  };
}

const cache = new WeakMap<Weapon, Partial<Record<ShotKind, WeaponStats>>>();

export function weaponStats(weapon: Weapon, kind: ShotKind = weapon.emitter): WeaponStats {
  let kinds = cache.get(weapon);
  if (!kinds) {
    kinds = {};
    cache.set(weapon, kinds);
  }
  kinds[kind] ??= computeStats(weapon, kind);
  return kinds[kind];
}
