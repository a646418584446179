import { MASK_CELL } from "../effects/emission.ts";
import { type Art, createPen } from "./pen.ts";

const WIDTH = 2048;

/** A picture's place on a texture. */
export interface Frame {
  /** In the texture's pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** Texture pixels for each world pixel. */
  density: number;
  /** The same place, from 0 to 1. */
  u0: number;
  v0: number;
  u1: number;
  v1: number;
}

export function frameAt(
  box: Pick<Frame, "left" | "top" | "width" | "height" | "density">,
  texture: { width: number; height: number },
): Frame {
  const { left, top, width, height, density } = box;
  const [u0, u1] = [left / texture.width, (left + width) / texture.width];
  return { left, top, width, height, density, u0, v0: top / texture.height, u1, v1: (top + height) / texture.height };
}

/** Gathers art and paints it all on one canvas, so that anything can be drawn in one batch with anything else. */
export class Sheet {
  private readonly frames = new Map<Art, Frame>();

  /** The frame gets its place when the sheet is painted. */
  add(art: Art): Frame {
    const density = art.density ?? 2;
    // Whole mask cells, so that no cell of a dissolve's mask is shared by two pictures.
    const cells = (size: number): number => Math.ceil((size * density) / MASK_CELL) * MASK_CELL;
    const box = { left: 0, top: 0, width: cells(art.width), height: cells(art.height), density };
    const frame = this.frames.get(art) ?? frameAt(box, box);
    this.frames.set(art, frame);
    return frame;
  }

  paint(): HTMLCanvasElement {
    const pen = createPen(WIDTH, 2 ** Math.ceil(Math.log2(this.shelve())));
    for (const [art, frame] of this.frames) {
      Object.assign(frame, frameAt(frame, pen.canvas));
      const { left, top, width, height, density } = frame;
      pen.save();
      pen.beginPath();
      pen.rect(left, top, width, height);
      pen.clip();
      pen.setTransform(density, 0, 0, density, left + width / 2, top + height / 2);
      art.paint(pen);
      pen.restore();
    }
    return pen.canvas;
  }

  /** Puts each frame, tallest first, on the first shelf with room. Returns the height used. */
  private shelve(): number {
    const shelves: { top: number; used: number }[] = [];
    let bottom = 0;
    for (const frame of [...this.frames.values()].sort((a, b) => b.height - a.height)) {
      let shelf = shelves.find(({ used }) => used + frame.width <= WIDTH);
      if (!shelf) {
        shelf = { top: bottom, used: 0 };
        shelves.push(shelf);
        bottom += frame.height + MASK_CELL;
      }
      frame.left = shelf.used;
      frame.top = shelf.top;
      shelf.used += frame.width + MASK_CELL;
    }
    return bottom;
  }
}
