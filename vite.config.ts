import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, constants, gzipSync } from "node:zlib";
import { defineConfig, type Plugin, type UserConfig } from "vite";
import { fingerprint } from "./scripts/fingerprint.js";
import { phaserFromSources } from "./scripts/phaser-plugin.ts";

const inProject = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Compresses at build time, so that the server doesn't delay a tick to do it. */
function precompress(): Plugin {
  return {
    name: "precompress",
    writeBundle({ dir = "" }) {
      for (const name of readdirSync(dir, { recursive: true, encoding: "utf8" })) {
        if (!/\.(html|js|css|svg|json)$/.test(name)) continue;
        const file = join(dir, name);
        const content = readFileSync(file);
        writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
        writeFileSync(`${file}.br`, brotliCompressSync(content, { params: { [constants.BROTLI_PARAM_QUALITY]: 10 } }));
      }
    },
  };
}

const client: UserConfig = {
  root: inProject("client"),
  // Relative, so that one build works under any sub-path.
  base: "./",
  plugins: [phaserFromSources(), precompress()],
  build: {
    outDir: inProject("dist/client"),
    emptyOutDir: true,
    license: { fileName: "licenses.txt" },
    modulePreload: { polyfill: false },
    // Inlined fonts would need a looser content security policy.
    assetsInlineLimit: 0,
    // Phaser alone is over a megabyte.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: {
      input: [inProject("client/index.html"), inProject("client/admin.html")],
      checks: { bundlerTimings: false },
    },
  },
};

/** The server with its libraries inside, except libsql, which has a binary for each platform. */
const server: UserConfig = {
  root: inProject("."),
  ssr: { noExternal: true, external: ["libsql"] },
  build: {
    outDir: inProject("dist/server"),
    emptyOutDir: true,
    license: { fileName: "licenses.txt" },
    target: "node20",
    rolldownOptions: {
      input: [
        inProject("server/cli/main.ts"),
        inProject("server/storage/storage-worker.ts"),
        inProject("server/uploads/upload-worker.ts"),
        inProject("server/maps/watch-worker.ts"),
      ],
      // Keep chunks at the same folder depth as the sources, so that module-relative paths work in both.
      output: { chunkFileNames: "[name]-[hash].js" },
    },
  },
};

export default defineConfig(({ command, isSsrBuild }) => ({
  ...(isSsrBuild ? server : client),
  logLevel: "warn",
  define: command === "build" ? { BUILT_RULES: JSON.stringify(fingerprint([inProject("shared")])) } : {},
}));
