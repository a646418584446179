import type { Weapon } from "../../shared/content/parts.ts";
import { Random } from "../../shared/core/random.ts";
import { randomFullBuild } from "./builds.ts";
import { PILOT_NAMES, PILOTS, type PilotName } from "./pilots.ts";
import { crowd, duel } from "./scenes.ts";

export const SCENES = ["duel", "cover", "crowd"] as const;

/** Consecutive seeds go through every scene, pilot and side, so a multiple of this many weighs them equally. */
export const SEED_CYCLE = SCENES.length * PILOT_NAMES.length * 2;

export function conditionsOf(seed: number): { scene: (typeof SCENES)[number]; pilot: PilotName; isLeft: boolean } {
  return {
    scene: SCENES[seed % SCENES.length] as (typeof SCENES)[number],
    pilot: PILOT_NAMES[Math.floor(seed / SCENES.length) % PILOT_NAMES.length] as PilotName,
    isLeft: seed % SEED_CYCLE < SEED_CYCLE / 2,
  };
}

export function rivalOf(seed: number): Weapon {
  return randomFullBuild(new Random(Math.imul(seed, 0x9e3779b1) >>> 0));
}

/** Many candidates meet the same random rival on one seed, and its score in a crowd doesn't depend on theirs. */
const rivalDamages = new Map<number, number>();

function contest(weapon: Weapon, given: Weapon | null, seed: number): number {
  const { scene, pilot, isLeft } = conditionsOf(seed);
  const [skill, rival] = [PILOTS[pilot], given ?? rivalOf(seed)];
  if (scene !== "crowd")
    return isLeft ? duel(scene, [weapon, rival], skill, seed) : 1 - duel(scene, [rival, weapon], skill, seed);
  const rivalDamage = (given ? undefined : rivalDamages.get(seed)) ?? crowd(rival, skill, seed);
  if (!given) rivalDamages.set(seed, rivalDamage);
  return (1 + Math.sign(crowd(weapon, skill, seed) - rivalDamage)) / 2;
}

/** A weapon's score from 0 to 1 on each seed: against `rival`, or with none against that seed's random full build. */
export function contests(weapon: Weapon, rival: Weapon | null, seeds: number[]): number[] {
  return seeds.map((seed) => contest(weapon, rival, seed));
}
