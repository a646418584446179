import type { Gpu, Pass, RenderTarget, Shader, Texture } from "../gpu/gpu.ts";
import type { QuadSource } from "../gpu/quad-batch.ts";
import { EMISSION_WIDTH } from "./emission.ts";
import { EMBER } from "./particle-styles.ts";

const MAX_EMBERS = 4096;
const VERTEX_FLOATS = 12;
const EMBER_FLOATS = VERTEX_FLOATS * 4;

/** An ember's emission point and its sprite's transform. The vertex shader computes the ember's position from these. */
export interface EmberSpawn {
  point: number;
  /** The offset within the point's mask cell, in sprite pixels. */
  offsetX: number;
  offsetY: number;
  /** The sprite's centre, and its x and y axes in world units per sprite pixel. */
  x: number;
  y: number;
  acrossX: number;
  acrossY: number;
  downX: number;
  downY: number;
  at: number;
  /** 0 to 1. It sets the ember's path, size and lifetime. */
  seed: number;
}

const EMBER_SHADER: Shader = {
  attributes: { aSpawn: 4, aAxes: 4, aParticle: 4 },
  vertex: `
    attribute vec4 aSpawn; // sprite centre, spawn time, point index
    attribute vec4 aAxes;
    attribute vec4 aParticle; // jitter, seed, corner
    uniform highp sampler2D uPoints;
    uniform vec4 uView;
    uniform float uNow, uRows;
    varying vec2 vCorner;
    varying vec3 vColour;
    void main() {
      float row = floor(aSpawn.w / ${EMISSION_WIDTH}.0);
      vec2 texel = (vec2(aSpawn.w - row * ${EMISSION_WIDTH}.0, row) + 0.5) / vec2(${EMISSION_WIDTH}.0, uRows);
      vec2 point = texture2D(uPoints, texel).ra + aParticle.xy;
      vec2 offset = aAxes.xy * point.x + aAxes.zw * point.y;

      vec3 seed = fract(aParticle.z * vec3(1.0, 37.0, 311.0));
      float age = uNow - aSpawn.z;
      float left = max(1.0 - age / (${EMBER.lifetime.toFixed(2)} * (0.45 + 0.55 * seed.x)), 0.0);
      vec2 launchOffset = offset / (length(offset) + 8.0) * 46.0 * seed.y + vec2(seed.z - 0.5, seed.x - 1.2) * 44.0;
      vec2 drift = launchOffset * (1.0 - exp(-3.0 * age)) + age * vec2(sin(age * 5.0 + seed.y * 40.0) * 13.0, -age * (50.0 + 90.0 * seed.z));

      vCorner = vec2(mod(aParticle.w, 2.0), floor(aParticle.w / 2.0)) * 2.0 - 1.0;
      float size = (2.8 + 4.0 * seed.y * seed.y * seed.y) * sqrt(left);
      gl_Position = vec4((aSpawn.xy + offset + drift + vCorner * size - uView.xy) * uView.zw, 0.0, 1.0);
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

/**
 * GPU particles. The vertex shader reads each start position from the emission texture, and computes the motion from
 * age.
 */
export class GpuEmbers implements QuadSource {
  readonly data = new ArrayBuffer(MAX_EMBERS * EMBER_FLOATS * 4);
  count = 0;
  private readonly floats = new Float32Array(this.data);
  private readonly points: Texture;
  private readonly pass: Pass;

  constructor(gpu: Gpu, points: Texture) {
    this.points = points;
    this.pass = gpu.pass(EMBER_SHADER, this);
  }

  add({ point, offsetX, offsetY, x, y, acrossX, acrossY, downX, downY, at, seed }: EmberSpawn): void {
    if (this.count === MAX_EMBERS) return;
    const start = this.count++ * EMBER_FLOATS;
    this.floats.set([x, y, at, point, acrossX, acrossY, downX, downY, offsetX, offsetY, seed, 0], start);
    for (let corner = 1; corner < 4; corner++) {
      const vertex = start + corner * VERTEX_FLOATS;
      this.floats.copyWithin(vertex, start, start + VERTEX_FLOATS);
      this.floats[vertex + VERTEX_FLOATS - 1] = corner;
    }
  }

  clear(): void {
    this.count = 0;
  }

  render(target: RenderTarget, uView: readonly number[], now: number): void {
    // Embers are in spawn order, so the expired ones are at the front.
    let dead = 0;
    while (dead < this.count && now - (this.floats[dead * EMBER_FLOATS + 2] as number) > EMBER.lifetime) dead++;
    this.floats.copyWithin(0, dead * EMBER_FLOATS, this.count * EMBER_FLOATS);
    this.count -= dead;
    this.pass(target, { uPoints: this.points }, { uView, uNow: now, uRows: this.points.height });
  }
}
