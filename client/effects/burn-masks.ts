import { WHITE } from "../art/colour.ts";
import { noiseTile } from "../art/noise.ts";
import type { Pixels } from "../art/pixels.ts";
import type { Frame } from "../art/sprite-sheet.ts";
import { MASK_CELL } from "../art/sprite-sheet.ts";
import type { Gpu, Pass, RenderTarget, Texture } from "../gpu/gpu.ts";
import { QuadBatch } from "../gpu/quad-batch.ts";
import { quadShader } from "../gpu/sprite-shader.ts";

/** Noise and thresholds are bytes. The edge that glows is 0.15 of their range wide. */
export const BURN_EDGE_WIDTH = 38;
export const MAX_THRESHOLD = 255;
const NOISE_SIZE = 64;
/** Sheet pixels for each of the noise's. */
const NOISE_GRAIN = 3;

const NOISE_AT = `
  uniform sampler2D uSheet, uNoise;
  uniform vec2 uNoiseScale;
  float noiseAt(vec2 uv) { return texture2D(uNoise, uv * uNoiseScale).r * 255.0; }`;

/** Draws a partly dissolved sprite. The alpha of its fill is the threshold. */
export const BURN_SHADER = quadShader(`${NOISE_AT}
  void main() {
    vec4 texel = texture2D(uSheet, vUv, -0.4);
    float unburnt = (noiseAt(vUv) - vFill.a * 255.0) / ${BURN_EDGE_WIDTH}.0;
    vec3 fire = mix(vec3(1.0, 0.95, 0.45), vec3(1.0, 0.16, 0.02), clamp(unburnt * 1.25, 0.0, 1.0));
    vec3 whole = (texel.rgb * vTint.rgb + vFill.rgb * texel.a) * clamp(unburnt * 0.5 - 0.15, 0.3, 1.0);
    vec3 colour = mix(fire * texel.a, whole, smoothstep(0.85, 1.15, unburnt));
    gl_FragColor = vec4(colour, texel.a) * clamp(unburnt * 8.0, 0.0, 1.0);
  }`);

const MASK_SHADER = {
  opaque: true,
  ...quadShader(`${NOISE_AT}
    uniform vec2 uBand;
    void main() {
      float noise = floor(noiseAt(vUv) + 0.5);
      bool lit = texture2D(uSheet, vUv).a > 0.5 && noise >= uBand.x && noise < uBand.y;
      gl_FragColor = vec4(lit ? 1.0 : 0.0, noise / 255.0, 0.0, 1.0);
    }`),
};

/** Renders and reads the masks that say where sprites burn. */
export class BurnMasks {
  /** What a shader needs in order to call `noiseAt`. */
  readonly textures: Record<string, Texture>;
  readonly uNoiseScale: number[];
  private readonly gpu: Gpu;
  private readonly target: RenderTarget;
  private readonly quad = new QuadBatch(1);
  private readonly pass: Pass;

  constructor(gpu: Gpu, sheet: Texture) {
    this.gpu = gpu;
    this.textures = { uSheet: sheet, uNoise: gpu.texture(makeNoise(), "repeating") };
    this.uNoiseScale = [sheet.width, sheet.height].map((size) => size / NOISE_SIZE / NOISE_GRAIN);
    this.target = gpu.target(sheet.width / MASK_CELL, sheet.height / MASK_CELL);
    this.pass = gpu.pass(MASK_SHADER, this.quad);
  }

  /** Red is set where the frame is opaque and its noise is at least `low` and below `high`. Green is the noise. */
  read(frame: Frame, low: number, high: number): Pixels {
    const { target, quad, uNoiseScale } = this;
    const [width, height] = [frame.width / MASK_CELL, frame.height / MASK_CELL];
    const [left, top] = [frame.left / MASK_CELL, frame.top / MASK_CELL];
    quad.clear();
    quad.sprite(frame, left + width / 2, top + height / 2, 0, frame.density / MASK_CELL, WHITE);
    // Upside down, so that reading from the bottom gives the top row first.
    const uView = [target.width / 2, target.height / 2, 2 / target.width, 2 / target.height];
    this.pass(target, this.textures, { uView, uNoiseScale, uBand: [low, high] });
    return this.gpu.read(target, left, top, width, height);
  }
}

/** The range is chosen so that nothing glows at threshold 0 and nothing is left at MAX_THRESHOLD. */
function makeNoise(): Pixels {
  const rgba = new Uint8Array(NOISE_SIZE * NOISE_SIZE * 4);
  for (const [index, value] of noiseTile(NOISE_SIZE, 8).entries())
    rgba[index * 4] = BURN_EDGE_WIDTH + value * (MAX_THRESHOLD - BURN_EDGE_WIDTH);
  return { width: NOISE_SIZE, height: NOISE_SIZE, rgba };
}
