// Gets a checkout ready for a command: `node scripts/setup.js [build] [browser]`. It always installs.
// It is plain JavaScript because it runs on the system's Node, before the project's own is installed.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { ensureChromium } from "./chromium.js";
import { fingerprint } from "./fingerprint.js";
import { runSetupCommand, SetupError } from "./setup-command.js";

const BUILD_INPUTS = ["client", "server", "shared", "package.json", "package-lock.json", "vite.config.ts"];
const BUILD_STAMP = "dist/fingerprint";

/** @param {string} file */
function readJson(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

function ensureInstalled() {
  const { packages } = readJson("package-lock.json");
  const current = Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies })
    .map((name) => `node_modules/${name}`)
    .every((folder) => readJson(`${folder}/package.json`)?.version === packages[folder].version);
  if (current) return;
  console.error("Installing dependencies…");
  const installed = runSetupCommand(
    "npm install --include=dev --no-save --no-audit --no-fund --global=false --loglevel=error",
  );
  if (!installed) throw new SetupError("The dependencies could not be installed: mend what npm reports above.");
}

function ensureBuilt() {
  const sources = fingerprint(BUILD_INPUTS);
  const built = [BUILD_STAMP, "dist/client/index.html", "dist/server/main.js"].every((file) => existsSync(file));
  if (built && readFileSync(BUILD_STAMP, "utf8") === sources) return;
  console.error("Building the game…");
  if (!runSetupCommand("npm run --silent build")) throw new SetupError("The build failed: mend what it reports above.");
  writeFileSync(BUILD_STAMP, sources);
}

try {
  ensureInstalled();
  if (process.argv.includes("build")) ensureBuilt();
  if (process.argv.includes("browser")) await ensureChromium();
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
