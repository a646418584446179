import { fileURLToPath } from "node:url";

/** Set this to test a fresh build of the page in a folder of its own, leaving dist/ alone. */
export const OWN_CLIENT_DIR = process.env.EMBERDEEP_TEST_CLIENT;
export const CLIENT_DIR = OWN_CLIENT_DIR ?? fileURLToPath(new URL("../../dist/client", import.meta.url));

/** Playwright's global set-up. `npm test` has built dist/ already. */
export default async function buildOwnClient(): Promise<void> {
  if (!OWN_CLIENT_DIR) return;
  const { build } = await import("vite");
  const configFile = fileURLToPath(new URL("../../vite.config.ts", import.meta.url));
  await build({ configFile, build: { outDir: OWN_CLIENT_DIR } });
}
