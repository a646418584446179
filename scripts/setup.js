// Gets a checkout ready for a command: `node scripts/setup.js [build] [browser]`. It installs what is missing.
// `node scripts/setup.js stamp` only records that dist/ was built from the present sources.
// It is plain JavaScript because it runs on the system's Node, before the project's own is installed.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { ensureChromium } from "./chromium.js";
import { fingerprint } from "./fingerprint.js";
import { runSetupCommand, SetupError } from "./setup-command.js";

const BUILD_INPUTS = ["client", "server", "shared", "package.json", "vite.config.ts"];
const BUILD_STAMP = "dist/fingerprint";

/** @param {string} file */
function readJson(file) {
  return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : undefined;
}

/** @param {"dependencies" | "devDependencies"} kind */
function isInstalled(kind) {
  const { packages } = readJson("package-lock.json");
  return Object.keys(packages[""][kind])
    .map((name) => `node_modules/${name}`)
    .every((folder) => readJson(`${folder}/package.json`)?.version === packages[folder].version);
}

function install() {
  // `npm install` runs this script again. If nothing was installed, as in a dry run, that would never end.
  if (process.env.EMBERDEEP_INSTALLING)
    throw new SetupError("The dependencies are still missing: run npm install --include=dev.");
  process.env.EMBERDEEP_INSTALLING = "1";
  console.error("Installing dependencies…");
  const installed = runSetupCommand(
    "npm install --include=dev --no-save --no-audit --no-fund --global=false --loglevel=error",
  );
  if (!installed) throw new SetupError("The dependencies could not be installed: mend what npm reports above.");
}

/** Only the lock file's versions count, because `npm prune` may rewrite the rest of it. */
function sourcesStamp() {
  const { packages } = readJson("package-lock.json");
  const versions = Object.entries(packages).map(([folder, { version }]) => `${folder}@${version}`);
  return createHash("sha256")
    .update(`${fingerprint(BUILD_INPUTS)} ${versions}`)
    .digest("hex");
}

function isBuilt() {
  const files = [BUILD_STAMP, "dist/client/index.html", "dist/server/main.js"];
  return files.every((file) => existsSync(file)) && readFileSync(BUILD_STAMP, "utf8") === sourcesStamp();
}

function build() {
  // Taken first, so that a file which changes during the build causes another.
  const stamp = sourcesStamp();
  console.error("Building the game…");
  if (!runSetupCommand("npm run --silent build")) throw new SetupError("The build failed: mend what it reports above.");
  writeFileSync(BUILD_STAMP, stamp);
}

/** @param {string[]} steps */
async function setUp(steps) {
  if (steps.includes("stamp")) return writeFileSync(BUILD_STAMP, sourcesStamp());
  const mustBuild = steps.includes("build") && !isBuilt();
  // Serving a current build needs no development tools, so a host may prune them.
  const needsTools = mustBuild || steps.join() !== "build";
  if (!isInstalled("dependencies") || (needsTools && !isInstalled("devDependencies"))) install();
  // An install has built it already, through `prepare`, unless npm ignores scripts.
  if (mustBuild && !isBuilt()) build();
  if (steps.includes("browser")) await ensureChromium();
}

try {
  await setUp(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
