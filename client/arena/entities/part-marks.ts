import type { PartId } from "../../../shared/content/parts.ts";
import { type Rgb, rgb } from "../../art/colour.ts";
import { PART_MARKS } from "../../art/shot-art.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";

interface PartMarkSprite {
  frame: Frame;
  spin: number;
  /** Null for its side's colour. */
  colour: Rgb | null;
  scale: number;
}

const NO_MARKS: PartMarkSprite[] = [];
const marksCache = new WeakMap<readonly PartId[], PartMarkSprite[]>();

/** What a weapon's parts add to the look of its shot. */
export function marksOf({ sprites }: DrawContext, parts: readonly PartId[]): PartMarkSprite[] {
  if (parts.length === 0) return NO_MARKS;
  let marks = marksCache.get(parts);
  if (!marks) {
    marks = parts.map((part) => {
      const frame = sprites.partMarks[part];
      const { spin = 0, colour } = PART_MARKS[part] ?? {};
      return {
        frame: frame ?? sprites.partIcons[part],
        spin,
        colour: colour ? rgb(colour) : null,
        scale: frame ? 1 : 1.2,
      };
    });
    marksCache.set(parts, marks);
  }
  return marks;
}
