import type { BossKind } from "../../content/bosses.ts";
import type { Vec } from "../../core/vector.ts";
import type { Creature } from "../world/actors.ts";
import { emitCue, type World } from "../world/world.ts";
import { steerBroodMother } from "./brood-mother.ts";
import { steerBurrower } from "./burrower.ts";
import { isInSecondPhase } from "./phase.ts";
import { steerPrism } from "./prism.ts";

const STEERING: Record<BossKind, (world: World, boss: Creature) => Vec | null> = {
  "brood-mother": steerBroodMother,
  prism: steerPrism,
  burrower: steerBurrower,
};

/** The direction that a boss wants to move in, or null to hold still. */
export function steerBoss(world: World, boss: Creature, kind: BossKind): Vec | null {
  if (!boss.attackState.enraged && isInSecondPhase(boss)) {
    boss.attackState.enraged = true;
    emitCue(world, "boss-enraged", boss, boss.id);
  }
  return STEERING[kind](world, boss);
}
