// A weapon in a URL: "1.cone.rocket.sine.3" is the format version, the part ids, and the number of parts.
// The count detects a truncated link. Links that players have shared must always keep working.
import { PART_IDS, STARTING_WEAPON, type Weapon } from "../../../shared/content/parts.ts";
import { partsOf, weaponOf } from "../../../shared/sim/weapons/weapon.ts";

const VERSION = 1;
const PARAMETER = "workshop";

export interface ParsedWeaponLink {
  weapon: Weapon;
  /** Why the link is invalid, in which case `weapon` is the starting weapon. */
  error: "newer" | "damaged" | null;
}

function encodeWeapon(weapon: Weapon): string {
  const parts = partsOf(weapon);
  return [VERSION, ...parts, parts.length].join(".");
}

/** The same page, with nothing else in its query. */
export function weaponLink(weapon: Weapon, page: string): string {
  return new URL(`?${PARAMETER}=${encodeWeapon(weapon)}`, page).href;
}

/** The same URL, with only its weapon changed. */
export function withWeapon(href: string, weapon: Weapon): string {
  const url = new URL(href);
  url.searchParams.set(PARAMETER, encodeWeapon(weapon));
  return url.href;
}

export function parseWeaponLink(href: string): ParsedWeaponLink {
  const given = new URL(href).searchParams.get(PARAMETER)?.trim().toLowerCase() ?? "";
  if (given === "") return { weapon: STARTING_WEAPON, error: null };
  // A link copied from a sentence often includes the full stop or bracket after it.
  const code = given.replace(/[.,;:!?)>]{1,3}$/, "");
  const words = code.split(".");
  const weapon = weaponOf(words.flatMap((word) => PART_IDS.find((id) => id === word) ?? []));
  if (encodeWeapon(weapon) === code) return { weapon, error: null };
  const newer = words.length > 1 && Number(words[0]) > VERSION;
  return { weapon: STARTING_WEAPON, error: newer ? "newer" : "damaged" };
}
