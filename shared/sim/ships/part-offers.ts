import { OFFER_SIZE, PART_IDS, PARTS, type PartId, STARTING_WEAPON, type Weapon } from "../../content/parts.ts";
import { previewPart } from "../weapons/part-preview.ts";
import { partsOf } from "../weapons/weapon.ts";
import type { Ship } from "../world/actors.ts";
import type { Refusal } from "../world/refusal.ts";
import type { World } from "../world/world.ts";
import { givePart } from "./pickups.ts";

/** Nobody is glad to be handed what they started with. */
export const OFFERABLE_PARTS = PART_IDS.filter((id) => id !== "straight" && !partsOf(STARTING_WEAPON).includes(id));

/** A beam that would idle the weapon's motions is still a choice. A motion on a beam is not. */
function wouldWork(weapon: Weapon, id: PartId): boolean {
  const { refused, caveat } = previewPart(weapon, id);
  return !refused && (caveat === null || PARTS[id].slot === "emitter");
}

/** Tops a hand up with parts that would work, from different slots while it can. */
function deal(world: World, ship: Ship, hand: readonly PartId[], seen: readonly PartId[]): PartId[] {
  const offer = [...hand];
  while (offer.length < OFFER_SIZE) {
    const usable = OFFERABLE_PARTS.filter((id) => wouldWork(ship.weapon, id) && !offer.includes(id));
    const fresh = usable.filter((id) => !seen.includes(id));
    const varied = fresh.filter((id) => offer.every((other) => PARTS[other].slot !== PARTS[id].slot));
    offer.push(world.random.pick([varied, fresh].find((pool) => pool.length > 0) ?? usable));
  }
  return offer;
}

/** Choices that a ship has earned wait in line behind the one on show, so none is lost by being slow. */
export function grantChoices(ship: Ship, count: number, rerollsEach: number): void {
  ship.choices += count;
  ship.rerolls += count * rerollsEach;
}

/** Shows each ship its next choice, and swaps out a part that a pickup has since made useless. */
export function updateOffers(world: World): void {
  for (const ship of world.ships) {
    if (ship.choices === 0 || (ship.offer.length > 0 && ship.offeredFor === ship.weapon)) continue;
    const kept = ship.offer.filter((id) => wouldWork(ship.weapon, id));
    const fresh = deal(world, ship, kept, []).slice(kept.length);
    // The others keep their places, or a key pressed at that moment would take the wrong one.
    ship.offer = ship.offer.length > 0 ? ship.offer.map((id) => (kept.includes(id) ? id : (fresh.pop() ?? id))) : fresh;
    ship.offeredFor = ship.weapon;
  }
}

function offerRefusal(world: World, ship: Ship): Refusal {
  if (world.mode.status.over) return "The match is over.";
  return ship.offer.length === 0 ? "There is no part to choose now." : null;
}

export function chooseOffer(world: World, ship: Ship, index: number): Refusal {
  const part = ship.offer[index];
  const refusal = offerRefusal(world, ship);
  if (refusal || !part) return refusal ?? "That part is not on offer.";
  givePart(world, ship, part);
  ship.choices--;
  ship.rerolls = Math.min(ship.rerolls, ship.choices);
  ship.offer = [];
  updateOffers(world);
  return null;
}

export function rerollOffer(world: World, ship: Ship): Refusal {
  const refusal = offerRefusal(world, ship) ?? (ship.rerolls > 0 ? null : "You have no reroll left.");
  if (refusal) return refusal;
  ship.rerolls--;
  ship.offer = deal(world, ship, [], ship.offer);
  return null;
}
