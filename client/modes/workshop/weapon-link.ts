// A weapon in an address: "1.cone.rocket.sine.3" is the format's version, the parts by name, and how many they are.
// The count gives away a link that was cut short. Links that are out in the world must open for ever.
import { PART_IDS, STARTING_WEAPON, type Weapon } from "../../../shared/content/parts.ts";
import { partsOf, weaponOf } from "../../../shared/sim/weapons/weapon.ts";

const VERSION = 1;
const PARAMETER = "workshop";

export interface LinkedWeapon {
  weapon: Weapon;
  /** Why this is the starting weapon and not the one that was sent, in words for the player. */
  problem: string | null;
}

function codeOf(weapon: Weapon): string {
  const parts = partsOf(weapon);
  return [VERSION, ...parts, parts.length].join(".");
}

/** The same page, with nothing else in its query. */
export function linkTo(weapon: Weapon, page: string): string {
  return new URL(`?${PARAMETER}=${codeOf(weapon)}`, page).href;
}

/** The same address, with only its weapon changed. */
export function withWeapon(address: string, weapon: Weapon): string {
  const url = new URL(address);
  url.searchParams.set(PARAMETER, codeOf(weapon));
  return url.href;
}

export function weaponIn(address: string): LinkedWeapon {
  const given = new URL(address).searchParams.get(PARAMETER)?.trim().toLowerCase() ?? "";
  if (given === "") return { weapon: STARTING_WEAPON, problem: null };
  // A link in a sentence often takes the full stop or bracket after it along.
  const code = given.replace(/[.,;:!?)>]{1,3}$/, "");
  const words = code.split(".");
  const weapon = weaponOf(words.flatMap((word) => PART_IDS.find((id) => id === word) ?? []));
  if (codeOf(weapon) === code) return { weapon, problem: null };
  const newer = words.length > 1 && Number(words[0]) > VERSION;
  const cause = newer ? "is from a newer Emberdeep than this one" : "is damaged";
  return { weapon: STARTING_WEAPON, problem: `That weapon link ${cause}, so here is the starting weapon.` };
}
