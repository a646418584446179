/** Everything that fights is on a side. In a free-for-all each ship has a side to itself. */
export type Side = number;
/** A set of sides, one bit each: whom a shot or an explosion may hurt. */
export type Mask = number;

/** Creatures, and the turrets that come with a map. */
export const CAVERN: Side = 0;
/** Holdout's players are all on the first team. */
export const TEAMS = [1, 2] as const;
export type Team = (typeof TEAMS)[number];
export const FIRST_SOLO_SIDE: Side = 3;
export const LAST_SIDE: Side = 30;

export function enemiesOf(side: Side): Mask {
  return ~(1 << side);
}

export function inMask(mask: Mask, side: Side): boolean {
  return (mask & (1 << side)) !== 0;
}
