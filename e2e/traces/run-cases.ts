import { z } from "zod";
import { creatureCases } from "./creature-cases.ts";
import { effectCases } from "./effect-cases.ts";
import { turretCases } from "./turret-cases.ts";
import { weaponCases } from "./weapon-cases.ts";

const KINDS = new Map(Object.entries({ ...weaponCases, ...creatureCases, ...turretCases, ...effectCases }));
const caseList = z.array(z.object({ name: z.string(), kind: z.string(), params: z.unknown() }));

function runCase({ name, kind, params }: z.infer<typeof caseList>[number]): unknown {
  const run = KINDS.get(kind);
  if (!run) throw new Error(`Case "${name}" is of kind "${kind}". The kinds are: ${[...KINDS.keys()].join(", ")}.`);
  try {
    return run(params as never);
  } catch (error) {
    throw error instanceof z.ZodError ? new Error(`Case "${name}" has bad params:\n${z.prettifyError(error)}`) : error;
  }
}

/** Each case's result, by its name. */
export function runCases(cases: unknown): Record<string, unknown> {
  const parsed = caseList.safeParse(cases);
  if (!parsed.success) throw new Error("A trace file is an array of cases, each with a name, a kind and params.");
  return Object.fromEntries(parsed.data.map((entry) => [entry.name, runCase(entry)]));
}
