import { createRequire } from "node:module";
import { dirname, join } from "node:path";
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

/** Builds Phaser from the source files that client/gpu/phaser.ts imports. */
export function phaserFromSources(): Plugin {
  return {
    name: "phaser-from-sources",
    config: () => ({
      // The package exports only its bundle.
      resolve: { alias: { "phaser/src": SOURCES } },
      build: { rolldownOptions: { transform: { define: FEATURES } } },
      optimizeDeps: { rolldownOptions: { transform: { define: FEATURES } } },
    }),
  };
}
