/** Everything that fights is on a side. In a free-for-all each ship has a side to itself. */
export type Side = number;

/** Creatures, and the turrets that come with a map. */
export const CAVERN: Side = 0;
/** In a cooperative mode, all players are on the first team. */
export const TEAMS = [1, 2] as const;
export type Team = (typeof TEAMS)[number];
export const FIRST_SOLO_SIDE: Side = 3;
/** There are 64 solo sides, and each has a look of its own. */
export const LAST_SIDE: Side = 66;
