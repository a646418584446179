// How each kind of value is turned into something that can be compared and sent.
import { PART_IDS, type PartId } from "../content/parts.ts";
import { partsOf, type Weapon, weaponOf } from "../weapons/weapon.ts";
import type { Killer } from "../world/states.ts";
import { wrapAngle } from "../world/vector.ts";

/** A whole number, which is sent as its difference from the last, or text, which is sent whole. */
export type Cell = number | string;

export interface Column<V> {
  /** What a row holds before anything is known of it. */
  blank: Cell;
  pack(value: V): Cell;
  unpack(cell: Cell): V;
}

/** A number kept to the nearest `1 / steps`. */
export function rounded(steps: number): Column<number> {
  return { blank: 0, pack: (value) => Math.round(value * steps), unpack: (cell) => (cell as number) / steps };
}

export const WHOLE = rounded(1);

/** Rounded up, so that what is alive never shows as having none. */
export const HEALTH: Column<number> = { ...WHOLE, pack: (value) => Math.ceil(value - 1e-6) };

export function angle(stepsInATurn: number): Column<number> {
  const { pack, unpack } = rounded(stepsInATurn / (2 * Math.PI));
  return { blank: 0, pack: (value) => pack(wrapAngle(value)), unpack };
}

export const FLAG: Column<boolean> = { blank: 0, pack: (value) => (value ? 1 : 0), unpack: (cell) => cell === 1 };

export function oneOf<V>(choices: readonly V[]): Column<V> {
  return { blank: 0, pack: (value) => choices.indexOf(value), unpack: (cell) => choices[cell as number] as V };
}

export const TEXT: Column<string> = { blank: "", pack: (value) => value, unpack: (cell) => cell as string };

/** Packs each object once. That is only right for objects that are replaced, never changed in place. */
function remembering<V extends object | null>(column: Column<V>): Column<V> {
  const cells = new WeakMap<object, Cell>();
  return {
    ...column,
    pack(value) {
      if (value === null) return column.blank;
      const cell = cells.get(value) ?? column.pack(value);
      cells.set(value, cell);
      return cell;
    },
  };
}

/** For what is irregular and seldom changes. */
export function json<V extends object | null>(): Column<V> {
  return remembering<V>({
    blank: "null",
    pack: (value) => JSON.stringify(value),
    unpack: (cell) => JSON.parse(cell as string) as V,
  });
}

const BASE = PART_IDS.length + 1;

/** A short list of parts, as the digits of one number. */
export const PART_LIST: Column<readonly PartId[]> = {
  blank: 0,
  pack: (parts) => parts.reduceRight((code, id) => code * BASE + PART_IDS.indexOf(id) + 1, 0),
  unpack(cell) {
    const parts: PartId[] = [];
    for (let code = cell as number; code > 0; code = Math.floor(code / BASE)) {
      parts.push(PART_IDS[(code % BASE) - 1] as PartId);
    }
    return parts;
  },
};

const MOST_WEAPONS_KEPT = 512;
const weapons = new Map<Cell, Weapon>();

export const WEAPON: Column<Weapon> = remembering({
  blank: 0,
  pack: (weapon) => PART_LIST.pack(partsOf(weapon)),
  // The same code gives the same object, so that its ammo is worked out once and not for every shot.
  unpack(cell) {
    if (weapons.size > MOST_WEAPONS_KEPT) weapons.clear();
    const weapon = weapons.get(cell) ?? weaponOf(PART_LIST.unpack(cell));
    weapons.set(cell, weapon);
    return weapon;
  },
});

const MEANS = oneOf<Killer["means"]>(["weapon", "turret", "creature"]);

export const KILLER: Column<Killer | null> = remembering<Killer | null>({
  blank: "",
  pack: (killer) =>
    killer ? [killer.ship, MEANS.pack(killer.means), PART_LIST.pack(killer.parts), killer.name].join() : "",
  unpack(cell) {
    if (cell === "") return null;
    const [ship, means, parts, ...name] = (cell as string).split(",");
    return {
      ship: Number(ship),
      means: MEANS.unpack(Number(means)),
      parts: PART_LIST.unpack(Number(parts)),
      name: name.join(),
    };
  },
});
