import { createRequire } from "node:module";
import { dirname, join, relative, sep } from "node:path";
import type { Plugin } from "vite";

const SOURCES = join(dirname(createRequire(import.meta.url).resolve("phaser/package.json")), "src");

/** Phaser's sources test these with `typeof`, and its own build replaces the tests. */
const FEATURES = {
  "typeof WEBGL_RENDERER": "true",
  "typeof CANVAS_RENDERER": "false",
  "typeof WEBGL_DEBUG": "false",
  "typeof FEATURE_SOUND": "false",
  "typeof PLUGIN_CAMERA3D": "false",
  "typeof PLUGIN_FBINSTANT": "false",
};

/** Phaser's core imports these, but only for features that the game never uses. Using one throws an error. */
const UNUSED = [
  /^filters\/(?!(Controller|Blend|Blur|ParallelFilters|Threshold)\.js)/,
  /^renderer\/webgl\/renderNodes\/filters\/Filter(?!(Blend|Blur|BlurMed|ParallelFilters|Threshold)\.js)/,
  /^renderer\/webgl\/renderNodes\/BatchHandler(PointLight|Shape|Strip|TileSprite|Tri)\.js/,
  /^renderer\/webgl\/renderNodes\/(submitter|texturer|transformer|DrawLine|DynamicTexture|FillPath|StrokePath)/,
  /^gameobjects\/components\/(GetBounds|Mask|PathFollower|Texture|TextureCrop|Tint|Transform)\.js/,
  /^textures\/(CanvasTexture|DynamicTexture)\.js/,
  /^textures\/parsers\/(?!(index|Image)\.js)/,
];

const IDLE = "module.exports = class { setOrigin() { return this; } destroy() {} };";

/** Every game creates these as it starts, and this one never touches them again. */
const REPLACED: Record<string, string> = {
  "animations/AnimationManager.js": IDLE,
  "cameras/2d/effects/index.js": `class Idle { reset() {} update() {} preRender() {} postRenderWebGL() {} destroy() {} }
    module.exports = { Fade: Idle, Flash: Idle, Pan: Idle, RotateTo: Idle, Shake: Idle, Zoom: Idle };`,
  "input/InputManager.js": IDLE,
  "gameobjects/image/Image.js": IDLE,
  "gameobjects/tilesprite/TileSprite.js": IDLE,
  "renderer/webgl/renderNodes/BatchHandlerTriFlat.js": IDLE,
  "math/index.js": "module.exports = { RandomDataGenerator: class {} };",
};

function replacementFor(id: string): string | undefined {
  const file = relative(SOURCES, id).replaceAll(sep, "/");
  if (!UNUSED.some((pattern) => pattern.test(file))) return REPLACED[file];
  const message = `Phaser's ${file} is left out of the build by scripts/phaser-plugin.ts.`;
  return `module.exports = function () { throw new Error(${JSON.stringify(message)}); };`;
}

/** Builds Phaser from the source files that client/gpu/phaser.ts imports. */
export function phaserFromSources(): Plugin {
  const omit = { name: "phaser-from-sources", load: { filter: { id: /phaser[\\/]src/ }, handler: replacementFor } };
  return {
    ...omit,
    config: () => ({
      // The package exports only its bundle.
      resolve: { alias: { "phaser/src": SOURCES } },
      build: { rolldownOptions: { transform: { define: FEATURES } } },
      optimizeDeps: { rolldownOptions: { plugins: [omit], transform: { define: FEATURES } } },
    }),
  };
}
