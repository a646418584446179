import { parseArgs } from "node:util";

interface Benchmark {
  run(options: { quick: boolean }): Promise<object>;
}

const BENCHMARKS: Record<string, () => Promise<Benchmark>> = {
  sim: () => import("./sim.ts"),
  wire: () => import("./wire/benchmark.ts"),
  rooms: () => import("./rooms/benchmark.ts"),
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

const { values, positionals } = parseArgs({ strict: false });
const { quick, json, ...unknown } = values;
const [name = ""] = positionals;
const load = Object.hasOwn(BENCHMARKS, name) ? BENCHMARKS[name] : undefined;
if (!load || positionals.length > 1 || Object.keys(unknown).length > 0) {
  console.error(
    `Name one benchmark: npm run --silent bench -- ${Object.keys(BENCHMARKS).join("|")} [--quick] [--json]`,
  );
  process.exit(2);
}
const results = await (await load()).run({ quick: quick === true });
if (json) console.log(JSON.stringify(results));
else print(results);
