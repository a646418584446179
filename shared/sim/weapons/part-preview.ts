import { PARTS, type PartId, type Weapon } from "../../content/parts.ts";
import { SHOTS } from "../../content/shots.ts";
import { partsOf, withPart } from "./weapon.ts";

export interface PartPreview {
  /** The weapon won't take it. */
  refused: boolean;
  /** The part that it would replace. */
  replaces: PartId | null;
  /** Why the part would have no effect, or what it would disable. */
  caveat: "duplicate" | "no-effect-on-beam" | "disables-motions" | null;
}

export function previewPart(weapon: Weapon, id: PartId): PartPreview {
  const next = withPart(weapon, id);
  const { slot } = PARTS[id];
  if (next === weapon) return { refused: true, replaces: null, caveat: "duplicate" };
  const inSlot = (from: Weapon): PartId[] => partsOf(from).filter((other) => PARTS[other].slot === slot);
  const before = inSlot(weapon);
  const replaces = inSlot(next).length === before.length ? (before[0] ?? null) : null;
  let caveat: PartPreview["caveat"] = null;
  if (SHOTS[next.emitter].flight === "beam") {
    if (slot === "motion") caveat = "no-effect-on-beam";
    if (slot === "emitter" && next.motions.length > 0) caveat = "disables-motions";
  }
  return { refused: false, replaces, caveat };
}
