import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";

const SETUP = fileURLToPath(new URL("setup.js", import.meta.url));

/** Stands in for npm, which runs `prepare` after an install. */
const FAKE_NPM = `#!/bin/sh
if [ "$1" = install ]; then
  echo install >> steps
  mkdir -p node_modules/tool && echo '{"version":"1.0.0"}' > node_modules/tool/package.json
  exec "${process.execPath}" "${SETUP}" build
fi
echo build >> steps
mkdir -p dist/client dist/server && touch dist/client/index.html dist/server/main.js
`;

test.skipIf(process.platform === "win32")("a fresh checkout is installed and built once", () => {
  const cwd = mkdtempSync(join(tmpdir(), "emberdeep-setup-"));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const folder of ["client", "server", "shared"]) mkdirSync(join(cwd, folder));
  for (const file of ["package.json", "vite.config.ts"]) writeFileSync(join(cwd, file), "{}");
  const packages = {
    "": { dependencies: {}, devDependencies: { tool: "1.0.0" } },
    "node_modules/tool": { version: "1.0.0" },
  };
  writeFileSync(join(cwd, "package-lock.json"), JSON.stringify({ packages }));
  writeFileSync(join(cwd, "npm"), FAKE_NPM, { mode: 0o755 });

  const env = { PATH: cwd + delimiter + process.env.PATH };
  const setUp = () => spawnSync(process.execPath, [SETUP, "build"], { cwd, env }).status;
  expect([setUp(), setUp()]).toEqual([0, 0]);
  expect(readFileSync(join(cwd, "steps"), "utf8")).toBe("install\nbuild\n");
});
