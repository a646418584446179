import { OFFER_SIZE, PART_IDS, PARTS, type PartId, STARTING_WEAPON, type Weapon } from "../../content/parts.ts";
import { previewPart } from "../weapons/part-preview.ts";
import { partsOf } from "../weapons/weapon.ts";
import type { Ship } from "../world/actors.ts";
import type { Refusal } from "../world/refusal.ts";
import type { World } from "../world/world.ts";
import { givePart } from "./pickups.ts";

/** Every part except those of the starting weapon. */
export const OFFERABLE_PARTS = PART_IDS.filter((id) => id !== "straight" && !partsOf(STARTING_WEAPON).includes(id));

/** A beam can be offered even if it disables the weapon's motions. A motion is not offered for a beam. */
function isUsable(weapon: Weapon, id: PartId): boolean {
  const { refused, caveat } = previewPart(weapon, id);
  return !refused && (caveat === null || PARTS[id].slot === "emitter");
}

/** Fills an offer with usable parts. It prefers parts that are not in `seen`, and parts for different slots. */
function fillOffer(world: World, ship: Ship, initial: readonly PartId[], seen: readonly PartId[]): PartId[] {
  const offer = [...initial];
  while (offer.length < OFFER_SIZE) {
    const usable = OFFERABLE_PARTS.filter((id) => isUsable(ship.weapon, id) && !offer.includes(id));
    const fresh = usable.filter((id) => !seen.includes(id));
    const varied = fresh.filter((id) => offer.every((other) => PARTS[other].slot !== PARTS[id].slot));
    offer.push(world.random.pick([varied, fresh].find((pool) => pool.length > 0) ?? usable));
  }
  return offer;
}

/** Choices queue behind the current offer, so a player who chooses slowly loses none. */
export function grantChoices(ship: Ship, count: number, rerollsEach: number): void {
  ship.choices += count;
  ship.rerolls += count * rerollsEach;
}

/** Creates each ship's next offer, and replaces any offered part that a pickup has made unusable. */
export function updateOffers(world: World): void {
  for (const ship of world.ships) {
    if (ship.choices === 0 || (ship.offer.length > 0 && ship.offeredFor === ship.weapon)) continue;
    const kept = ship.offer.filter((id) => isUsable(ship.weapon, id));
    const fresh = fillOffer(world, ship, kept, []).slice(kept.length);
    // The other parts keep their indices, or a key pressed at that moment would choose the wrong part.
    ship.offer = ship.offer.length > 0 ? ship.offer.map((id) => (kept.includes(id) ? id : (fresh.pop() ?? id))) : fresh;
    ship.offeredFor = ship.weapon;
  }
}

function offerRefusal(world: World, ship: Ship): Refusal {
  if (world.mode.status.over) return "match-over";
  return ship.offer.length === 0 ? "no-offer" : null;
}

export function chooseOffer(world: World, ship: Ship, index: number): Refusal {
  const part = ship.offer[index];
  const refusal = offerRefusal(world, ship);
  if (refusal || !part) return refusal ?? "not-on-offer";
  givePart(world, ship, part);
  ship.choices--;
  ship.rerolls = Math.min(ship.rerolls, ship.choices);
  ship.offer = [];
  updateOffers(world);
  return null;
}

export function rerollOffer(world: World, ship: Ship): Refusal {
  const refusal = offerRefusal(world, ship) ?? (ship.rerolls > 0 ? null : "no-reroll");
  if (refusal) return refusal;
  ship.rerolls--;
  ship.offer = fillOffer(world, ship, [], ship.offer);
  return null;
}
