import type { PackedColour } from "../art/colour.ts";
import type { Frame } from "../art/sprite-sheet.ts";
import { direction } from "./direction.ts";

/** Position, texture position, tint and fill: six 32-bit words. */
const VERTEX_WORDS = 6;
/** The limit of 16-bit indices. */
export const MAX_QUADS = 16384;

/** Vertex data for the GPU, four vertices per quad. */
export interface QuadSource {
  readonly data: ArrayBuffer;
  readonly count: number;
}

/** A sprite frame and its transform. `flip` mirrors it horizontally. */
export interface Pose {
  frame: Frame;
  x: number;
  y: number;
  angle: number;
  scale: number;
  flip: boolean;
}

/**
 * A batch of quads, refilled each frame and drawn in one call. A texel is multiplied by `tint`, then `fill` is added,
 * weighted by the texel's alpha. Quads beyond the capacity are dropped.
 */
export class QuadBatch implements QuadSource {
  readonly data: ArrayBuffer;
  private readonly floats: Float32Array;
  private readonly colours: Int32Array;
  private at = 0;
  /**
   * V8 heap-allocates floats passed to a function that is too long to inline, so they are passed through this object.
   */
  private readonly next = { angle: 0.5, along: 0.5, across: 0.5, x: 0.5, y: 0.5 };

  constructor(capacity: number) {
    this.data = new ArrayBuffer(capacity * 4 * VERTEX_WORDS * 4);
    this.floats = new Float32Array(this.data);
    this.colours = new Int32Array(this.data);
  }

  get count(): number {
    return this.at / (4 * VERTEX_WORDS);
  }

  clear(): void {
    this.at = 0;
  }

  /** A quad is four vertices in Z order: two along one edge, then two along the opposite edge. */
  vertex(x: number, y: number, u: number, v: number, tint: PackedColour, fill: PackedColour): void {
    const { floats, colours, at } = this;
    if (at === floats.length) return;
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = u;
    floats[at + 3] = v;
    colours[at + 4] = tint;
    colours[at + 5] = fill;
    this.at = at + VERTEX_WORDS;
  }

  pose({ frame, x, y, angle, scale, flip }: Pose, tint: PackedColour, fill: PackedColour = 0): void {
    this.stretched(frame, x, y, angle, flip ? -scale : scale, scale, tint, fill);
  }

  sprite(
    frame: Frame,
    x: number,
    y: number,
    angle: number,
    scale: number,
    tint: PackedColour,
    fill: PackedColour = 0,
  ): void {
    this.stretched(frame, x, y, angle, scale, scale, tint, fill);
  }

  stretched(
    frame: Frame,
    x: number,
    y: number,
    angle: number,
    along: number,
    across: number,
    tint: PackedColour,
    fill: PackedColour,
  ): void {
    const { next } = this;
    next.x = x;
    next.y = y;
    next.angle = angle;
    next.along = along;
    next.across = across;
    this.writeNext(frame, tint, fill);
  }

  private writeNext(frame: Frame, tint: PackedColour, fill: PackedColour): void {
    const { floats, colours, at } = this;
    if (at === floats.length) return;
    const { x, y, angle, along, across } = this.next;
    const half = 0.5 / frame.density;
    const cos = direction.at(angle).x * half;
    const sin = direction.y * half;
    // Calls to `vertex` would box these numbers, thousands of times a frame.
    for (let corner = 0; corner < 4; corner++) {
      const ahead = (corner & 1 ? along : -along) * frame.width;
      const aside = (corner & 2 ? across : -across) * frame.height;
      const word = at + corner * VERTEX_WORDS;
      floats[word] = x + cos * ahead - sin * aside;
      floats[word + 1] = y + sin * ahead + cos * aside;
      floats[word + 2] = corner & 1 ? frame.u1 : frame.u0;
      floats[word + 3] = corner & 2 ? frame.v1 : frame.v0;
      colours[word + 4] = tint;
      colours[word + 5] = fill;
    }
    this.at = at + 4 * VERTEX_WORDS;
  }

  /** An axis-aligned rectangle in one colour, sampled from the centre of `frame`, or else from the texture's corner. */
  box(left: number, top: number, width: number, height: number, frame?: Frame, tint: PackedColour = 0): void {
    const u = frame ? (frame.u0 + frame.u1) / 2 : 0;
    const v = frame ? (frame.v0 + frame.v1) / 2 : 0;
    this.vertex(left, top, u, v, tint, 0);
    this.vertex(left + width, top, u, v, tint, 0);
    this.vertex(left, top + height, u, v, tint, 0);
    this.vertex(left + width, top + height, u, v, tint, 0);
  }
}
