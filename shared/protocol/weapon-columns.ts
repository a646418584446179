import { PART_IDS, type PartId, type Weapon } from "../content/parts.ts";
import { partsOf, weaponOf } from "../sim/weapons/weapon.ts";
import type { Killer } from "../sim/world/entity-states.ts";
import { type Cell, type Column, memoized, oneOf } from "./columns.ts";

const BASE = PART_IDS.length + 1;

/** A short list of parts, as the digits of one number. */
export const PART_LIST: Column<readonly PartId[]> = {
  initial: 0,
  pack: (parts) => parts.reduceRight((code, id) => code * BASE + PART_IDS.indexOf(id) + 1, 0),
  unpack(cell) {
    const parts: PartId[] = [];
    for (let code = cell as number; code > 0; code = Math.floor(code / BASE)) {
      parts.push(PART_IDS[(code % BASE) - 1] as PartId);
    }
    return parts;
  },
};

const MAX_CACHED_WEAPONS = 512;
const weapons = new Map<Cell, Weapon>();

export const WEAPON: Column<Weapon> = memoized({
  initial: 0,
  pack: (weapon) => PART_LIST.pack(partsOf(weapon)),
  // Return the same object for the same code, so that `weaponStats` hits its cache instead of running for every shot.
  unpack(cell) {
    if (weapons.size > MAX_CACHED_WEAPONS) weapons.clear();
    const weapon = weapons.get(cell) ?? weaponOf(PART_LIST.unpack(cell));
    weapons.set(cell, weapon);
    return weapon;
  },
});

const CAUSE = oneOf<Killer["cause"]>(["weapon", "turret", "creature"]);

export const KILLER: Column<Killer | null> = memoized<Killer | null>({
  initial: "",
  pack: (killer) =>
    killer ? [killer.ship, CAUSE.pack(killer.cause), PART_LIST.pack(killer.parts), killer.name].join() : "",
  unpack(cell) {
    if (cell === "") return null;
    const [ship, cause, parts, ...name] = (cell as string).split(",");
    return {
      ship: Number(ship),
      cause: CAUSE.unpack(Number(cause)),
      parts: PART_LIST.unpack(Number(parts)),
      name: name.join(),
    };
  },
});
