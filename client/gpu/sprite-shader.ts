import type { Shader } from "./gpu.ts";

/** A shader for a QuadBatch. `uView` is the view's centre, then the scale from world to clip space. */
export function quadShader(fragment: string): Shader {
  const varyings = `
    varying vec2 vWorld;
    varying vec2 vScreen;
    varying vec2 vUv;
    varying vec4 vTint;
    varying vec4 vFill;`;
  return {
    attributes: { aWorld: 2, aUv: 2, aTint: "bytes", aFill: "bytes" },
    vertex: `
      attribute vec2 aWorld;
      attribute vec2 aUv;
      attribute vec4 aTint;
      attribute vec4 aFill;
      uniform vec4 uView;
      ${varyings}
      void main() {
        gl_Position = vec4((aWorld - uView.xy) * uView.zw, 0.0, 1.0);
        vWorld = aWorld;
        vScreen = gl_Position.xy * 0.5 + 0.5;
        vUv = aUv;
        vTint = aTint;
        vFill = aFill;
      }`,
    fragment: `precision highp float;${varyings}${fragment}`,
  };
}

// The fill fades faster than the texel's alpha, which gives a shot a dark rim against a bright explosion.
export const SPRITE_SHADER = quadShader(`
  uniform sampler2D uSheet;
  void main() {
    vec4 texel = texture2D(uSheet, vUv, -0.4);
    gl_FragColor = texel * vTint + vec4(vFill.rgb * texel.a * texel.a, 0.0);
  }`);
