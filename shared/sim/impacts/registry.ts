import { IMPACTS, type ImpactId } from "../../content/parts.ts";
import type { Hit } from "../world/projectile.ts";
import type { World } from "../world/world.ts";
import { chain } from "./chain.ts";
import { explosion } from "./explosion.ts";
import { frost } from "./frost.ts";
import { split } from "./split.ts";

const HANDLERS = { chain, explosion, frost, split };

type Values = { [Kind in keyof typeof HANDLERS]: Parameters<(typeof HANDLERS)[Kind]>[2] };

function run<Kind extends keyof Values>(world: World, hit: Hit, impact: { kind: Kind; values: Values[Kind] }): void {
  const handlers: { [Each in keyof Values]: (world: World, hit: Hit, values: Values[Each]) => void } = HANDLERS;
  handlers[impact.kind](world, hit, impact.values);
}

/** Runs the behaviour that an impact part names in the content table. */
export function runImpact(world: World, hit: Hit, id: ImpactId): void {
  run(world, hit, IMPACTS[id].impact);
}
