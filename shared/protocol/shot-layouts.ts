import type { Weapon } from "../content/parts.ts";
import { SHOT_KINDS } from "../content/shots.ts";
import { wrapAngle } from "../core/vector.ts";
import type { BitReader, BitWriter } from "./bits.ts";
import { angle, type Column, frequent, INTEGER, oneOf, quantized } from "./columns.ts";
import { type DecodedRow, DeltaLayout, type Row } from "./delta-layout.ts";
import type { RosterEntry } from "./entity-layouts.ts";
import { DELAY_STEPS } from "./input-packet.ts";
import type { ShotRecord, ShotState } from "./shot-records.ts";
import { WEAPON } from "./weapon-columns.ts";

/** Consecutive shots that leave one point at evenly spaced angles, as shards do. Most other shots are a fan of one. */
export interface ShotFan extends Omit<ShotRecord, "weapon"> {
  /** Null if it is the weapon that its shooter has in the same snapshot. */
  weapon: Weapon | null;
  count: number;
  /** The angle from one shot to the next. */
  spacing: number;
}

const POSITION = frequent(quantized(8), 10, 14, 16);
const ANGLE = angle(65536);
const THROTTLE = quantized(1024);
const SHOOTERS_WEAPON: Column<Weapon | null> = {
  initial: -1,
  pack: (weapon) => (weapon ? WEAPON.pack(weapon) : -1),
  unpack: (cell) => (cell === -1 ? null : WEAPON.unpack(cell)),
};

export const SHOT_STATE_LAYOUT = new DeltaLayout<ShotState>({
  id: frequent(INTEGER, 6, 9, 12),
  x: frequent(quantized(8), 14, 16),
  y: frequent(quantized(8), 14, 16),
  angle: frequent(angle(8192), 13, 13),
  age: frequent(INTEGER, 3, 6, 8),
  lock: INTEGER,
  throttle: THROTTLE,
});

export const FAN_LAYOUT = new DeltaLayout<ShotFan>({
  id: frequent(INTEGER, 2, 3, 6),
  x: POSITION,
  y: POSITION,
  angle: frequent(ANGLE, 16, 16),
  firstTick: frequent(INTEGER, 0, 3, 6),
  by: INTEGER,
  side: INTEGER,
  kind: oneOf(SHOT_KINDS),
  ignoredId: INTEGER,
  count: INTEGER,
  muzzle: INTEGER,
  lock: INTEGER,
  weapon: SHOOTERS_WEAPON,
  delay: quantized(DELAY_STEPS),
  creatureLag: INTEGER,
  spacing: ANGLE,
  age: INTEGER,
  throttle: THROTTLE,
});

const SAME_IN_A_FAN = [
  ...(["x", "y", "age", "throttle", "lock", "firstTick", "by", "side", "kind"] as const),
  ...(["weapon", "delay", "creatureLag", "ignoredId"] as const),
];
const ANGLE_TOLERANCE = 1e-6;

function isNextInFan(first: ShotRecord, shot: ShotRecord | undefined, index: number): shot is ShotRecord {
  return (
    shot?.id === first.id + index &&
    shot.muzzle === first.muzzle + index &&
    SAME_IN_A_FAN.every((key) => shot[key] === first[key])
  );
}

function weaponOfShip(roster: readonly RosterEntry[], ship: number): Weapon | undefined {
  return roster.find(({ id }) => id === ship)?.weapon;
}

export function writeShots(
  writer: BitWriter,
  last: Row,
  shots: readonly ShotRecord[],
  roster: readonly RosterEntry[],
): void {
  const fans: ShotFan[] = [];
  // A fan of one has no use for a spacing, so it keeps the last, which costs nothing.
  let spacing = FAN_LAYOUT.valueIn(last, "spacing");
  for (let start = 0; start < shots.length; ) {
    const first = shots[start] as ShotRecord;
    let count = 1;
    for (let next = shots[start + 1]; isNextInFan(first, next, count); next = shots[start + ++count]) {
      if (count === 1) spacing = next.angle - first.angle;
      if (Math.abs(wrapAngle(first.angle + spacing * count - next.angle)) > ANGLE_TOLERANCE) break;
    }
    const weapon = first.weapon === weaponOfShip(roster, first.by) ? null : first.weapon;
    fans.push({ ...first, weapon, count, spacing });
    start += count;
  }
  FAN_LAYOUT.writeList(writer, last, fans);
}

export function readShots(reader: BitReader, last: DecodedRow<ShotFan>, roster: readonly RosterEntry[]): ShotRecord[] {
  const shots: ShotRecord[] = [];
  for (const fan of FAN_LAYOUT.readList(reader, last)) {
    const { x, y, age, throttle, lock, firstTick, by, side, kind, delay, creatureLag, ignoredId } = fan;
    const weapon = fan.weapon ?? (weaponOfShip(roster, by) as Weapon);
    for (let index = 0; index < fan.count; index++) {
      const [id, muzzle, angle] = [fan.id + index, fan.muzzle + index, fan.angle + fan.spacing * index];
      shots.push({
        id,
        x,
        y,
        age,
        angle,
        throttle,
        lock,
        firstTick,
        by,
        side,
        kind,
        weapon,
        muzzle,
        delay,
        creatureLag,
        ignoredId,
      });
    }
  }
  return shots;
}
