import type { Pixels } from "../art/pixels.ts";
import { type Frame, frameAt, MASK_CELL } from "../art/sprite-sheet.ts";
import type { Sprites } from "../art/sprites.ts";
import { BURN_EDGE_WIDTH, type BurnMasks } from "./burn-masks.ts";
import { type EmissionPoint, emissionPoints } from "./emission.ts";
import { asOval, isScrambled } from "./scrambled-mask.ts";

/** Indices of points, from `first` up to but not including `end`. */
export interface Span {
  first: number;
  end: number;
}

/**
 * The ember emission points of every sprite. Each frame's points are contiguous and sorted by noise, so the burning
 * edge at any threshold is one span, and the mask is read from the GPU only once.
 */
export class BurnPoints {
  readonly all: EmissionPoint[] = [];
  private readonly spans = new Map<Frame, Span>();

  constructor(masks: BurnMasks, { canvas, burnable }: Sprites) {
    const sheet = frameAt({ left: 0, top: 0, width: canvas.width, height: canvas.height, density: 1 }, canvas);
    const mask = masks.read(sheet, 0, 256);
    const scrambled = isScrambled(mask);
    for (const frame of burnable) {
      const own = crop(mask, frame);
      const points = emissionPoints(scrambled ? asOval(own) : own, { x: frame.width / 2, y: frame.height / 2 });
      const first = this.all.length;
      this.spans.set(frame, { first, end: this.all.push(...points.sort((a, b) => a.noise - b.noise)) });
    }
  }

  edge(frame: Frame, threshold: number): Span {
    const span = this.spans.get(frame) ?? { first: 0, end: 0 };
    return { first: this.firstFrom(span, threshold), end: this.firstFrom(span, threshold + BURN_EDGE_WIDTH) };
  }

  private firstFrom({ first, end }: Span, noise: number): number {
    let low = first;
    let high = end;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.all[middle] as EmissionPoint).noise < noise) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function crop(mask: Pixels, frame: Frame): Pixels {
  const [width, height] = [frame.width / MASK_CELL, frame.height / MASK_CELL];
  const rgba = new Uint8Array(width * height * 4);
  for (let row = 0; row < height; row++) {
    const start = ((frame.top / MASK_CELL + row) * mask.width + frame.left / MASK_CELL) * 4;
    rgba.set(mask.rgba.subarray(start, start + width * 4), row * width * 4);
  }
  return { width, height, rgba };
}
