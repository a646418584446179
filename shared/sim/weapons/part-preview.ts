import { PARTS, type PartId, type Weapon } from "../../content/parts.ts";
import { SHOTS } from "../../content/shots.ts";
import { kindOf, partsOf, withPart } from "./weapon.ts";

export interface PartPreview {
  /** The weapon won't take it. */
  refused: boolean;
  /** The part that it would replace. */
  replaces: PartId | null;
  /** A warning for the player: why the part would have no effect, or what it would disable. */
  caveat: string | null;
}

export function previewPart(weapon: Weapon, id: PartId): PartPreview {
  const next = withPart(weapon, id);
  const { slot } = PARTS[id];
  if (next === weapon) {
    const sameKind = partsOf(weapon).find((other) => kindOf(other) === kindOf(id)) ?? id;
    return { refused: true, replaces: null, caveat: `You already have ${PARTS[sameKind].name}.` };
  }
  const inSlot = (from: Weapon): PartId[] => partsOf(from).filter((other) => PARTS[other].slot === slot);
  const before = inSlot(weapon);
  const replaces = inSlot(next).length === before.length ? (before[0] ?? null) : null;
  let caveat: string | null = null;
  if (SHOTS[next.emitter].flight === "beam") {
    if (slot === "motion") caveat = "Does nothing on a beam.";
    if (slot === "emitter" && next.motions.length > 0) caveat = "Your motions do nothing on a beam.";
  }
  return { refused: false, replaces, caveat };
}
