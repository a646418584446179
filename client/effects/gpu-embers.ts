import type { Gpu, Pass, Shader, Target, Texture } from "../arena/gpu/gpu.ts";
import type { QuadSource } from "../arena/gpu/quads.ts";
import { EMISSION_WIDTH } from "./emission.ts";
import { EMBER } from "./particle-styles.ts";

const MOST_EMBERS = 4096;
const VERTEX_FLOATS = 12;
const EMBER_FLOATS = VERTEX_FLOATS * 4;

/** One ember, told by which point it leaves and where that point's sprite is. Only the GPU knows where it is. */
export interface Birth {
  point: number;
  /** Where in the point's mask cell, in the sprite's pixels. */
  jitterX: number;
  jitterY: number;
  /** The sprite's middle, and the world vectors of one of its pixels across and down. */
  x: number;
  y: number;
  acrossX: number;
  acrossY: number;
  downX: number;
  downY: number;
  at: number;
  /** 0 to 1. It decides the ember's course, size and life. */
  luck: number;
}

const EMBER_SHADER: Shader = {
  attributes: { aBirth: 4, aAxes: 4, aOwn: 4 },
  vertex: `
    attribute vec4 aBirth; // the sprite's middle, the time, the point
    attribute vec4 aAxes;
    attribute vec4 aOwn; // jitter, luck, corner
    uniform highp sampler2D uPoints;
    uniform vec4 uView;
    uniform float uNow, uRows;
    varying vec2 vCorner;
    varying vec3 vColour;
    void main() {
      float row = floor(aBirth.w / ${EMISSION_WIDTH}.0);
      vec2 texel = (vec2(aBirth.w - row * ${EMISSION_WIDTH}.0, row) + 0.5) / vec2(${EMISSION_WIDTH}.0, uRows);
      vec2 point = texture2D(uPoints, texel).ra + aOwn.xy;
      vec2 offset = aAxes.xy * point.x + aAxes.zw * point.y;

      vec3 luck = fract(aOwn.z * vec3(1.0, 37.0, 311.0));
      float age = uNow - aBirth.z;
      float left = max(1.0 - age / (${EMBER.life.toFixed(2)} * (0.45 + 0.55 * luck.x)), 0.0);
      vec2 toss = offset / (length(offset) + 8.0) * 46.0 * luck.y + vec2(luck.z - 0.5, luck.x - 1.2) * 44.0;
      vec2 drift = toss * (1.0 - exp(-3.0 * age)) + age * vec2(sin(age * 5.0 + luck.y * 40.0) * 13.0, -age * (50.0 + 90.0 * luck.z));

      vCorner = vec2(mod(aOwn.w, 2.0), floor(aOwn.w / 2.0)) * 2.0 - 1.0;
      float size = (2.8 + 4.0 * luck.y * luck.y * luck.y) * sqrt(left);
      gl_Position = vec4((aBirth.xy + offset + drift + vCorner * size - uView.xy) * uView.zw, 0.0, 1.0);
      vColour = vec3(1.0, 0.1 + 0.45 * left * left, 0.03 + 0.16 * left * left * left) * min(left * 3.0, 1.0);
    }`,
  fragment: `
    precision mediump float;
    varying vec2 vCorner;
    varying vec3 vColour;
    void main() {
      float heat = max(1.0 - length(vCorner), 0.0);
      gl_FragColor = vec4(vColour * heat * heat * 2.6, 0.0);
    }`,
};

/** Embers whose birthplaces are looked up in the float emission texture, and whose flight is a formula of their age. */
export class GpuEmbers implements QuadSource {
  readonly data = new ArrayBuffer(MOST_EMBERS * EMBER_FLOATS * 4);
  count = 0;
  private readonly floats = new Float32Array(this.data);
  private readonly points: Texture;
  private readonly pass: Pass;

  constructor(gpu: Gpu, points: Texture) {
    this.points = points;
    this.pass = gpu.pass(EMBER_SHADER, this);
  }

  add({ point, jitterX, jitterY, x, y, acrossX, acrossY, downX, downY, at, luck }: Birth): void {
    if (this.count === MOST_EMBERS) return;
    const start = this.count++ * EMBER_FLOATS;
    this.floats.set([x, y, at, point, acrossX, acrossY, downX, downY, jitterX, jitterY, luck, 0], start);
    for (let corner = 1; corner < 4; corner++) {
      const vertex = start + corner * VERTEX_FLOATS;
      this.floats.copyWithin(vertex, start, start + VERTEX_FLOATS);
      this.floats[vertex + VERTEX_FLOATS - 1] = corner;
    }
  }

  clear(): void {
    this.count = 0;
  }

  render(target: Target, uView: readonly number[], now: number): void {
    // They are in order of birth, so those that have surely died are at the front.
    let dead = 0;
    while (dead < this.count && now - (this.floats[dead * EMBER_FLOATS + 2] as number) > EMBER.life) dead++;
    this.floats.copyWithin(0, dead * EMBER_FLOATS, this.count * EMBER_FLOATS);
    this.count -= dead;
    this.pass(target, { uPoints: this.points }, { uView, uNow: now, uRows: this.points.height });
  }
}
