import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { runCases } from "./run-cases.ts";

const [file, ...extra] = process.argv.slice(2);
if (!file || extra.length > 0) {
  console.error("Give one file of reference cases: npm run --silent trace -- FILE");
  process.exit(2);
}
try {
  // npm runs scripts from the package's folder, and says in INIT_CWD where it was called from.
  const text = new TextDecoder().decode(readFileSync(resolve(process.env.INIT_CWD ?? ".", file)));
  console.log(JSON.stringify(runCases(JSON.parse(text))));
} catch (error) {
  console.error(`${file}: ${(error as Error).message}`);
  process.exitCode = 1;
}
