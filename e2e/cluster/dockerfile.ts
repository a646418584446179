import { readFileSync } from "node:fs";
import { PROJECT_DIR } from "../harness/server-process.ts";

/** The Dockerfile's instructions, each as its keyword and the rest. */
export const INSTRUCTIONS = readFileSync(`${PROJECT_DIR}Dockerfile`, "utf8")
  .replaceAll("\\\n", " ")
  .split("\n")
  .filter((line) => /^[A-Z]/.test(line))
  .map((line) => [line.slice(0, line.indexOf(" ")), line.slice(line.indexOf(" ") + 1)] as const);

export const ENTRYPOINT: string[] = JSON.parse(INSTRUCTIONS.findLast(([keyword]) => keyword === "ENTRYPOINT")![1]);
