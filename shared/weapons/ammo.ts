import { IMPACTS, MOTIONS, PARTS, type PartId } from "../content/parts.ts";
import { LASER_BEAT, ROCKET, SHOTS, type ShotKind, type ShotRow } from "../content/shots.ts";
import type { Ballistics } from "./flight.ts";
import type { Impact } from "./impacts/impact.ts";
import { straight } from "./motions/straight.ts";
import type { Weapon } from "./weapon.ts";

/** What a weapon's parts add up to, for one kind of shot. */
export interface Ammo extends Ballistics {
  weapon: Weapon;
  kind: ShotKind;
  flight: ShotRow["flight"];
  /** The added motions and impact events that it really carries. */
  parts: readonly PartId[];
  impacts: readonly Impact[];
  speed: number;
  /** The share of its lifetime that it flies for. Less than 1 only for a laser, whose lifetime is whole beats. */
  reach: number;
  damage: number;
  /** A factor on the damage of its impact events. */
  power: number;
  /** Shots or pulses in a second. */
  rate: number;
}

const MOST_PULSES_A_SECOND = 4;

export function isRay(ammo: Ammo): boolean {
  return ammo.flight === "beam" || ammo.flight === "laser";
}

function assemble(weapon: Weapon, kind: ShotKind): Ammo {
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
    motions: [...(rocket ? [] : [straight({ speed: row.speed })]), ...motions.map((id) => MOTIONS[id].motion)],
    impacts: impacts.map((id) => IMPACTS[id].impact),
    damage: row.damage * factor("damage"),
    power: row.power * factor("damage"),
    rate: Math.min(row.rate * factor("rate"), ray ? MOST_PULSES_A_SECOND : Number.POSITIVE_INFINITY),
  };
}

const assembled = new WeakMap<Weapon, Partial<Record<ShotKind, Ammo>>>();

export function ammoOf(weapon: Weapon, kind: ShotKind = weapon.emitter): Ammo {
  let kinds = assembled.get(weapon);
  if (!kinds) {
    kinds = {};
    assembled.set(weapon, kinds);
  }
  kinds[kind] ??= assemble(weapon, kind);
  return kinds[kind];
}
