import { CRACK_RANGE, STONE_TILE } from "../../art/stone-art.ts";
import type { Shader } from "../../gpu/gpu.ts";
import { quadShader } from "../../gpu/sprite-shader.ts";
import { AIR_RANGE, ROCK_RANGE } from "./rock-distance-field.ts";

/** The ripples are in order, so a frame with none costs one comparison. */
const RIPPLES = `
  uniform vec4 uRipple0, uRipple1, uRipple2;
  vec2 shiftBy(vec4 ripple) {
    vec2 away = vWorld - ripple.xy;
    float gap = length(away) + 1.0;
    float across = clamp((gap - ripple.z) / 64.0, -1.0, 1.0);
    float bump = 1.0 - across * across;
    return away / gap * across * bump * bump * ripple.w * 3.5;
  }
  vec2 rippleShift() {
    if (uRipple0.w == 0.0) return vec2(0.0);
    return shiftBy(uRipple0) + shiftBy(uRipple1) + shiftBy(uRipple2);
  }`;

/** Haze, and two parallax layers of distant rock. */
export const BACKDROP_SHADER: Shader = {
  opaque: true,
  ...quadShader(`${RIPPLES}
    uniform sampler2D uTile, uLight;
    uniform vec3 uShadow, uHaze, uDepths, uTopLight;
    uniform vec2 uEye;
    uniform float uTime, uMapHeight;
    void main() {
      vec2 shift = rippleShift();
      vec2 seen = vWorld - uEye + shift * 3.0;
      float haze = texture2D(uTile, (seen + uEye * 0.12 + vec2(uTime * 7.0, 0.0)) / 2100.0).b;
      float far = texture2D(uTile, (seen + uEye * 0.25) / 1250.0).r;
      float near = texture2D(uTile, (seen + uEye * 0.5) / 2000.0).g;
      vec3 light = texture2D(uLight, vScreen).rgb;
      float low = clamp((seen.y + uEye.y * 0.5) / (uMapHeight * 0.5 + 900.0) + 0.33, 0.0, 1.0);
      vec3 air = mix(uShadow, uHaze, 0.25 + haze * 0.8) + uDepths * low * low * low * (0.2 + haze * 0.65);
      float slant = (seen.x + uEye.x * 0.35 + seen.y * 0.4) / 150.0;
      float shaft = max(sin(slant) * sin(slant * 0.37 + uTime * 0.08) - 0.25, 0.0);
      air += uTopLight * shaft * (1.0 - low) * 0.13;
      vec3 colour = mix(air, mix(air, uShadow, 0.12 + far * 0.3), min(far * 1.8, 1.0));
      float nearCover = min(near * 1.8, 1.0);
      colour = mix(colour, mix(air, uShadow, 0.36 + near * 0.38), nearCover);
      colour *= 1.0 + length(shift) * 0.06;
      vec2 rim = vScreen - 0.5;
      colour *= 1.0 - dot(rim, rim) * 0.9;
      colour += light * (0.15 + nearCover * (1.0 - near) * 0.5);
      // Dither by one level to hide banding in the dark gradients.
      gl_FragColor = vec4(colour + (fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5) / 255.0, 1.0);
    }`),
};

export const UPSCALE_SHADER: Shader = {
  opaque: true,
  ...quadShader(`
    uniform sampler2D uLowRes;
    void main() { gl_FragColor = texture2D(uLowRes, vScreen); }`),
};

const STONES = `${RIPPLES}
  uniform sampler2D uStones;
  uniform vec3 uRock, uShadow;
  uniform float uSharpness;
  vec4 stoneAt(vec2 at) { return texture2D(uStones, vec2(at.x, at.y + at.x * 0.18) / ${STONE_TILE}.0); }
  vec3 stoneColour(vec2 tilt, float lift, float reach) {
    return uShadow * 0.55 + uRock * (0.1 + reach * 0.62) * (0.62 + lift * 0.3 - tilt.y * 0.5 - tilt.x * 0.18);
  }
  // Where a crack would be thinner than a pixel, it is drawn wider and fainter.
  float crackShade(float crack) {
    float fine = min(uSharpness, 1.0);
    return 1.0 - (0.25 + 0.4 * fine) * clamp(1.0 - (crack - 0.3) * fine, 0.0, 1.0);
  }`;

/** Rock that no light reaches. It costs a third as much as ROCK_SHADER. */
export const DEEP_ROCK_SHADER: Shader = {
  opaque: true,
  ...quadShader(`${STONES}
    void main() {
      vec4 stone = stoneAt(vWorld + rippleShift());
      gl_FragColor = vec4(stoneColour(stone.rg * 2.0 - 1.0, stone.b, 0.0) * crackShade(stone.a * ${CRACK_RANGE}.0), 1.0);
    }`),
};

/** The stone texture, clipped by the distance field. At rest, the drawn edge is within 3 px of the collision edge. */
export const ROCK_SHADER = quadShader(`${STONES}
  uniform sampler2D uField, uLight;
  uniform vec3 uFieldPlace, uTopLight, uUnderLight;
  void main() {
    vec2 shift = rippleShift();
    // The outline moves less than the stones, so that it stays within the tiles that this shader covers.
    vec3 field = texture2D(uField, (vWorld + shift * 0.5 + uFieldPlace.z) * uFieldPlace.xy).rgb;
    vec4 stone = stoneAt(vWorld + shift);
    vec4 lightAndHeat = texture2D(uLight, vScreen);
    vec3 light = lightAndHeat.rgb;
    float depth = field.r * ${AIR_RANGE + ROCK_RANGE}.0 - ${AIR_RANGE}.0;
    vec2 outward = field.gb * 2.0 - 1.0;
    float crack = stone.a * ${CRACK_RANGE}.0;
    float lift = stone.b;

    // Offset each stone's edge by its own height, and round its corners.
    float inside = depth - 3.0 + min(crack * 0.7, 2.0 + lift * 4.0);
    float cover = clamp(inside * uSharpness + 0.5, 0.0, 1.0);
    float bevel = clamp((min(5.0 + lift * 7.0, crack * 1.6) - inside) * uSharpness, 0.0, 1.0);
    vec2 tilt = mix(stone.rg * 2.0 - 1.0, outward, bevel * 0.85);

    // Light reaches only the outer stones. Each stone's height offsets its brightness.
    float reach = clamp(1.0 - (depth + (0.5 - lift) * 46.0) / 105.0, 0.0, 1.0);
    reach *= reach;
    float facing = max(dot(tilt, outward), 0.0);
    vec3 edgeLight = mix(uTopLight, uUnderLight, clamp(outward.y * 0.8 + outward.x * 0.3 + 0.5, 0.0, 1.0));
    vec3 colour = stoneColour(tilt, lift, reach);
    colour += edgeLight * reach * reach * (0.05 + facing * facing * 0.5);
    colour += light * reach * (0.28 + facing * 1.0);
    colour *= crackShade(crack);
    colour += (edgeLight * 0.4 + light * 0.7) * clamp(1.0 - inside * 0.36, 0.0, 1.0);

    // Cracks and the outline glow first. The faces of the stones follow when it is hotter.
    float seam = clamp(1.0 - min(crack, inside) / 4.5, 0.0, 1.0);
    float molten = lightAndHeat.a * clamp(1.0 - depth / 100.0, 0.0, 1.0) * (0.55 + seam * 3.2);
    colour += vec3(molten, molten * molten * 0.36, molten * molten * molten * 0.05);

    float shade = clamp(1.0 + depth / 18.0, 0.0, 1.0);
    gl_FragColor = vec4(colour * cover, max(cover, shade * shade * 0.4));
  }`);
