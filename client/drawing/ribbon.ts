import { length } from "../../shared/core/vector.ts";
import type { PackedColour } from "../art/colour.ts";
import type { Frame } from "../art/sprite-sheet.ts";
import type { QuadBatch } from "../gpu/quad-batch.ts";

const MAX_POINTS = 512;

/** Builds a strip through points, each with its own width and colour. One is reused for every strip. */
export class Ribbon {
  private readonly xs = new Float32Array(MAX_POINTS);
  private readonly ys = new Float32Array(MAX_POINTS);
  private readonly widths = new Float32Array(MAX_POINTS);
  private readonly colours = new Int32Array(MAX_POINTS);
  private count = 0;

  add(x: number, y: number, width: number, tint: PackedColour): void {
    const at = Math.min(this.count, MAX_POINTS - 1);
    this.xs[at] = x;
    this.ys[at] = y;
    this.widths[at] = width;
    this.colours[at] = tint;
    this.count = at + 1;
  }

  /** Draws the points added since the last call. `profile` is the strip's cross-section. */
  draw(layer: QuadBatch, profile: Frame): void {
    const { xs, ys, widths, colours } = this;
    const last = this.count - 1;
    this.count = 0;
    const u = (profile.u0 + profile.u1) / 2;
    for (let at = 0; at <= last; at++) {
      const before = Math.max(0, at - 1);
      const after = Math.min(last, at + 1);
      const dx = (xs[after] as number) - (xs[before] as number);
      const dy = (ys[after] as number) - (ys[before] as number);
      const spread = (widths[at] as number) / 2 / (length(dx, dy) || 1);
      const x = xs[at] as number;
      const y = ys[at] as number;
      // A point in the middle ends one quad and begins the next.
      for (let uses = after - before; uses > 0; uses--) {
        layer.vertex(x + dy * spread, y - dx * spread, u, profile.v0, colours[at] as PackedColour, 0);
        layer.vertex(x - dy * spread, y + dx * spread, u, profile.v1, colours[at] as PackedColour, 0);
      }
    }
  }
}
