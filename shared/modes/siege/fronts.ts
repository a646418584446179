import { STRUCTURES } from "../../content/modes/siege.ts";
import { CAVERN, TEAMS } from "../../content/sides.ts";
import type { World } from "../../sim/world/world.ts";
import { pushesLane } from "./escort.ts";
import { lanesOf, nearestLane, seenFrom } from "./lane.ts";
import type { PerTeam } from "./status.ts";
import type { Structures } from "./structures.ts";
import { ofTeam, perTeam } from "./teams.ts";

/** How far each team has come along a lane, from 0 at its own core to 1 at the other's. */
export interface LaneFront {
  /** By its leading crawler or boss, or 0. */
  wave: PerTeam<number>;
  /** By that or its outermost sentry, whichever is further. */
  held: PerTeam<number>;
}

export function measureFronts(world: World, structures: Structures): LaneFront[] {
  const lanes = lanesOf(world.map);
  const waves = lanes.map((): [number, number] => [0, 0]);
  for (const creature of world.creatures) {
    if (creature.side === CAVERN || !pushesLane(creature)) continue;
    const lane = nearestLane(world.map, creature);
    const wave = waves[lanes.indexOf(lane)] as [number, number];
    const index = creature.side === TEAMS[0] ? 0 : 1;
    wave[index] = Math.max(wave[index], seenFrom(creature.side, lane.nearest(creature).position));
  }
  return structures.sentries.map((sentries, index) => {
    const wave = waves[index] as PerTeam<number>;
    const held = perTeam((team) => {
      const outermost = ofTeam(sentries, team).findLastIndex(({ alive }) => alive);
      return Math.max(ofTeam(wave, team), STRUCTURES.sentryPositions[outermost] ?? 0);
    });
    return { wave, held };
  });
}

/** The position on the lane that is halfway between what the two teams hold. */
export function frontPosition({ held }: LaneFront): number {
  return (held[0] + 1 - held[1]) / 2;
}
