import { MOTIONS, type MotionId } from "../../content/parts.ts";
import { accelerate } from "./accelerate.ts";
import { boomerang } from "./boomerang.ts";
import { homing } from "./homing.ts";
import type { Motion } from "./motion.ts";
import { sine } from "./sine.ts";
import { spiral } from "./spiral.ts";
import { straight } from "./straight.ts";

const FACTORIES = { accelerate, boomerang, homing, sine, spiral, straight };

type Values = { [Kind in keyof typeof FACTORIES]: Parameters<(typeof FACTORIES)[Kind]>[0] };

function create<Kind extends keyof Values>({ kind, values }: { kind: Kind; values: Values[Kind] }): Motion {
  const factories: { [Each in keyof Values]: (values: Values[Each]) => Motion } = FACTORIES;
  return factories[kind](values);
}

/** The behaviour that a motion part names in the content table. */
export function motionOf(id: MotionId): Motion {
  return create(MOTIONS[id].motion);
}
