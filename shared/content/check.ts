import { BARRAGE, BOSS, BROOD_MOTHER, BURROWER, PRISM } from "./bosses.ts";
import { BOT_SKILLS } from "./bots.ts";
import { CREATURES } from "./creatures.ts";
import { CONFIGURATIONS, PARTS } from "./parts.ts";
import { SHIP } from "./ship.ts";
import { SHOTS } from "./shots.ts";
import { TURRETS } from "./turrets.ts";

const CONTENT = { SHIP, SHOTS, PARTS, TURRETS, CREATURES, BOSS, BARRAGE, BROOD_MOTHER, PRISM, BURROWER, BOT_SKILLS };
/** Zero in one of these fields causes a division by zero or an invalid entity. */
const POSITIVE = new Set(["health", "rate", "lifetime", "mass", "reload", "range", "cost", "count", "volleys"]);
const SIGNED = new Set(["forward", "aside", "angle", "phase"]);

function badValues(value: unknown, path: readonly string[]): string[] {
  const field = path.at(-1) ?? "";
  const where = path.join(".");
  if (typeof value === "object" && value !== null) {
    return Object.entries(value).flatMap(([key, inner]) => badValues(inner, [...path, key]));
  }
  if (value === "") return [`${where} is empty`];
  if (typeof value !== "number") return [];
  if (!Number.isFinite(value)) return [`${where} is ${value}`];
  if (POSITIVE.has(field) && value <= 0) return [`${where} must be above 0`];
  return value < 0 && !SIGNED.has(field) ? [`${where} must not be negative`] : [];
}

/** Throws, naming each mistake that the types can't catch. `tables` adds to the common ones, or replaces them. */
export function checkContent(tables: object = {}): void {
  const content = { ...CONTENT, ...tables };
  const problems = badValues(content, []);
  for (const [kind, { splits }] of Object.entries(content.CREATURES)) {
    if (splits && content.CREATURES[splits.kind].splits) problems.push(`the young of ${kind} split again`);
  }
  for (const [id, { muzzles }] of Object.entries(CONFIGURATIONS)) {
    if (muzzles.length === 0) problems.push(`${id} has no muzzle`);
  }
  if (problems.length > 0) throw new Error(`The content tables need mending: ${problems.join("; ")}.`);
}
