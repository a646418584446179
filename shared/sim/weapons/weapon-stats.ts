import { IMPACTS, type ImpactId, PARTS, type PartId, type Weapon } from "../../content/parts.ts";
import { LASER_BEAT, RAY, ROCKET, SHOTS, type ShotDefinition, type ShotKind } from "../../content/shots.ts";
import { motionOf } from "../motions/registry.ts";
import { straight } from "../motions/straight.ts";
import type { Ballistics } from "./ballistics.ts";

/** What a weapon's parts add up to, for one kind of shot. */
export interface WeaponStats extends Ballistics {
  weapon: Weapon;
  kind: ShotKind;
  flight: ShotDefinition["flight"];
  /** The added motions and impact events that it really carries. */
  parts: readonly PartId[];
  impacts: readonly ImpactId[];
  /** The impact events that also run on a miss. */
  missImpacts: readonly ImpactId[];
  speed: number;
  /** The share of its lifetime that it flies for. Less than 1 only for a laser, whose lifetime is whole beats. */
  reach: number;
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

function assemble(weapon: Weapon, kind: ShotKind): WeaponStats {
  const row = SHOTS[kind];
  const motions = row.inherits && row.flight !== "beam" ? weapon.motions : [];
  const impacts = row.inherits ? weapon.impacts : [];
  const parts = [...motions, ...impacts];
  // Turrets and shards have muzzles of their own, so the configuration's trade isn't theirs to pay.
  const traded: PartId[] = kind === weapon.emitter ? [weapon.configuration, ...parts] : parts;
  const factor = (figure: "damage" | "rate" | "lifetime"): number =>
    traded.reduce((product, id) => product * (PARTS[id][figure] ?? 1), 1);

  const rocket = row.flight === "rocket";
  const ray = row.flight === "beam" || row.flight === "laser";
  const wanted = row.lifetime * factor("lifetime");
  const lifetime = row.flight === "laser" ? Math.ceil(wanted / LASER_BEAT) * LASER_BEAT : wanted;
  return {
    weapon,
    kind,
    parts,
    flight: row.flight,
    radius: row.radius,
    speed: row.speed,
    lifetime,
    reach: wanted / lifetime,
    engine: rocket ? { speed: row.speed, drag: row.drag ?? ROCKET.drag } : null,
    motions: [...(rocket ? [] : [straight({ speed: row.speed })]), ...motions.map(motionOf)],
    impacts,
    missImpacts: impacts.filter(runsOnMiss),
    damage: row.damage * factor("damage"),
    power: row.power * factor("damage"),
    rate: Math.min(row.rate * factor("rate"), ray ? RAY.maxPulsesPerSecond : Number.POSITIVE_INFINITY),
  };
}

const assembled = new WeakMap<Weapon, Partial<Record<ShotKind, WeaponStats>>>();

export function weaponStats(weapon: Weapon, kind: ShotKind = weapon.emitter): WeaponStats {
  let kinds = assembled.get(weapon);
  if (!kinds) {
    kinds = {};
    assembled.set(weapon, kinds);
  }
  kinds[kind] ??= assemble(weapon, kind);
  return kinds[kind];
}
