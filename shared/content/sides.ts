/** Everything that fights is on a side. In a free-for-all each ship has a side to itself. */
export type Side = number;
/** A bit set of sides: those that a shot or an explosion can damage. */
export type SideMask = number;

/** Creatures, and the turrets that come with a map. */
export const CAVERN: Side = 0;
/** In a cooperative mode, all players are on the first team. */
export const TEAMS = [1, 2] as const;
export type Team = (typeof TEAMS)[number];
export const FIRST_SOLO_SIDE: Side = 3;
/** There are sixteen solo sides, and each has a colour of its own. */
export const LAST_SIDE: Side = 18;

export function enemiesOf(side: Side): SideMask {
  return ~(1 << side);
}

export function inMask(mask: SideMask, side: Side): boolean {
  return (mask & (1 << side)) !== 0;
}
