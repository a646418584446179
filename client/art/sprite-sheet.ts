import { type Art, createCanvas2D } from "./canvas.ts";

const WIDTH = 2048;
/** One pixel of a dissolve mask covers a square of this many sprite pixels per side. */
export const MASK_CELL = 8;

/** A rectangle of a texture. */
export interface Frame {
  /** In the texture's pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** Texture pixels for each world pixel. */
  density: number;
  /** The same rectangle in texture coordinates, 0 to 1. */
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

/** Packs all art onto one canvas, so that any sprites can share a batch. */
export class SpriteSheet {
  private readonly frames = new Map<Art, Frame>();

  /** The returned frame's position is set later, by `paint`. */
  add(art: Art): Frame {
    const density = art.density ?? 2;
    // Round up to whole mask cells, so that no cell of the dissolve mask covers two sprites.
    const cells = (size: number): number => Math.ceil((size * density) / MASK_CELL) * MASK_CELL;
    const box = { left: 0, top: 0, width: cells(art.width), height: cells(art.height), density };
    const frame = this.frames.get(art) ?? frameAt(box, box);
    this.frames.set(art, frame);
    return frame;
  }

  paint(): HTMLCanvasElement {
    const ctx = createCanvas2D(WIDTH, 2 ** Math.ceil(Math.log2(this.pack())));
    for (const [art, frame] of this.frames) {
      Object.assign(frame, frameAt(frame, ctx.canvas));
      const { left, top, width, height, density } = frame;
      ctx.save();
      ctx.beginPath();
      ctx.rect(left, top, width, height);
      ctx.clip();
      ctx.setTransform(density, 0, 0, density, left + width / 2, top + height / 2);
      art.paint(ctx);
      ctx.restore();
    }
    return ctx.canvas;
  }

  /** Shelf packing: puts each frame, tallest first, on the first shelf with room. Returns the height used. */
  private pack(): number {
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
