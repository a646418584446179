import { CREATURES } from "../../content/creatures.ts";
import { STRUCTURES } from "../../content/modes/siege.ts";
import type { Side } from "../../content/sides.ts";
import { distance, type Vec } from "../../core/vector.ts";
import type { CreatureState } from "../../sim/world/entity-states.ts";
import { otherTeam } from "./teams.ts";

interface Scene {
  creatures: readonly CreatureState[];
}

/** Crawlers and bosses push a lane, and bats don't. */
export function pushesLane({ kind }: CreatureState): boolean {
  return CREATURES[kind].body !== "bat";
}

/** Whether one of a team's crawlers or bosses is within `reach` of a spot. */
export function hasEscort({ creatures }: Scene, team: Side, spot: Vec, reach: number): boolean {
  return creatures.some(
    (creature) => creature.side === team && distance(creature, spot) <= reach && pushesLane(creature),
  );
}

/** Whether a crawler or boss of the other team has reached a structure. */
export function isUnderPush(scene: Scene, structure: Vec & { side: Side }): boolean {
  return hasEscort(scene, otherTeam(structure.side), structure, STRUCTURES.waveDistance);
}
