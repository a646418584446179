import { parseArgs } from "node:util";

/** One of a list of words, or a whole number in a range. */
type Flag = { values: readonly string[] } | { min: number; max: number };

interface Benchmark {
  /** The flags that it takes besides `--quick` and `--json`. Their values are passed to `run`. */
  FLAGS?: Record<string, Flag>;
  run(options: { quick: boolean }): Promise<object>;
}

const BENCHMARKS: Record<string, () => Promise<Benchmark>> = {
  sim: () => import("./sim.ts"),
  wire: () => import("./wire/benchmark.ts"),
  rooms: () => import("./rooms/benchmark.ts"),
  crowd: () => import("./crowd/benchmark.ts"),
  cluster: () => import("./cluster.ts"),
  fairness: () => import("./fairness/benchmark.ts"),
  client: () => import("./client/benchmark.ts"),
  replay: () => import("./replay/benchmark.ts"),
  storage: () => import("./storage/benchmark.ts"),
  uploads: () => import("./uploads/benchmark.ts"),
  balance: () => import("./balance/benchmark.ts"),
};

function print(results: object, indent = ""): void {
  for (const [name, value] of Object.entries(results)) {
    const nested = typeof value === "object" && value !== null;
    console.log(`${indent}${name}:${nested ? "" : ` ${value}`}`);
    if (nested) print(value, `${indent}  `);
  }
}

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readFlag(name: string, flag: Flag, text: unknown): string | number {
  if ("values" in flag)
    return flag.values.find((value) => value === text) ?? refuse(`--${name} takes one of: ${flag.values.join(", ")}.`);
  const value = /^\d+$/.test(String(text)) ? Number(text) : Number.NaN;
  if (value >= flag.min && value <= flag.max) return value;
  return refuse(`--${name} takes a whole number from ${flag.min} to ${flag.max}.`);
}

const USAGE = `Name one benchmark: npm run --silent bench -- ${Object.keys(BENCHMARKS).join("|")} [--quick] [--json]`;
const [name = ""] = parseArgs({ strict: false }).positionals;
const load = (Object.hasOwn(BENCHMARKS, name) && BENCHMARKS[name]) || refuse(USAGE);
const { run, FLAGS = {} } = await load();
const { values, positionals } = parseArgs({
  strict: false,
  options: Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, { type: "string" }])),
});
const { quick, json, ...others } = values;
if (positionals.length > 1) refuse(USAGE);
const flags = Object.entries(others).map(([flag, text]) => [
  flag,
  readFlag(flag, (Object.hasOwn(FLAGS, flag) && FLAGS[flag]) || refuse(USAGE), text),
]);
const results = await run({ ...Object.fromEntries(flags), quick: quick === true });
if (json) console.log(JSON.stringify(results));
else print(results);
