// A Brawl needs parts to pick up and bats to mind. These choose places for them where the author marked none.
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import type { Ground } from "./ground.ts";
import { PASSAGE_RADIUS } from "./markers.ts";

const ROOM = 48;
/** How far above a roost its ledge may be, beyond the room that every place has. */
const LEDGE_REACH = 32;
const AREA_PER_PAD = 400_000;

export interface Furniture {
  pads: Vec[];
  roosts: Vec[];
}

export function furnish(ground: Ground, chamber: number, spawns: readonly Vec[]): Furniture {
  const { width, height } = ground.frame;
  const passable = ground.spaceFor(PASSAGE_RADIUS);
  const inPlay = (spot: Vec): boolean => passable.chamberAt(spot) === chamber;
  const open = ground.spaceFor(ROOM);
  const roomy = open.spots(4).filter(inPlay);
  const spots = roomy.length > 0 ? roomy : passable.spots(1).filter(inPlay);
  const count = clamp(Math.round((width * height) / AREA_PER_PAD), 2, 12);
  // The edge repels pads too, or the places furthest from everything would all be in the corners.
  const apart = (spot: Vec): number =>
    Math.min(2 * ground.gapToEdge(spot), ...spawns.map((each) => distance(each, spot)));
  const ledges = spots.filter(({ x, y }) => open.chamberAt({ x, y: y - LEDGE_REACH }) === null);
  const pads = spread(spots, count, apart);
  const roosts = spread(ledges, count, (spot) => Math.min(...spawns.map((each) => distance(each, spot))));
  return { pads, roosts };
}

/** Again and again takes the spot that is furthest from what it should avoid and from those already taken. */
function spread(spots: readonly Vec[], count: number, apart: (spot: Vec) => number): Vec[] {
  let scored = spots.map((spot) => ({ spot, gap: apart(spot) }));
  const taken: Vec[] = [];
  while (taken.length < count && scored.length > 0) {
    const { spot: best } = scored.reduce((a, b) => (b.gap > a.gap ? b : a));
    taken.push(best);
    scored = scored
      .filter(({ spot }) => distance(spot, best) > 2 * ROOM)
      .map(({ spot, gap }) => ({ spot, gap: Math.min(gap, distance(spot, best)) }));
  }
  return taken;
}
