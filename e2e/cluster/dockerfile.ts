import { readFileSync } from "node:fs";
import { PROJECT_DIR } from "../harness/server-process.ts";

/** The Dockerfile's instructions, each as its keyword and the rest. */
export const INSTRUCTIONS = readFileSync(`${PROJECT_DIR}Dockerfile`, "utf8")
  .replaceAll("\\\n", " ")
  .split("\n")
  .filter((line) => /^[A-Z]/.test(line))
  .map((line) => [line.slice(0, line.indexOf(" ")), line.slice(line.indexOf(" ") + 1)] as const);

export function instruction(keyword: string): string {
  return INSTRUCTIONS.findLast(([word]) => word === keyword)![1];
}

/** The JSON array that an instruction ends with. */
export function commandOf(keyword: "ENTRYPOINT" | "HEALTHCHECK"): string[] {
  return JSON.parse(instruction(keyword).slice(instruction(keyword).indexOf("[")));
}
