import { type Side, TEAMS } from "../../content/sides.ts";
import { minBy } from "../../core/min-by.ts";
import { angleTo, clamp, distance, distanceToSegment, pointAlong, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";

interface Segment {
  from: Vec;
  to: Vec;
  /** The lane's length before this segment. */
  start: number;
}

/** Turns a position on a lane into a team's progress along it, or back. Both run from 0 to 1. */
export function seenFrom(team: Side, fraction: number): number {
  return team === TEAMS[0] ? fraction : 1 - fraction;
}

/** A path between the cores. A position on it is 0 at the first team's core and 1 at the second's. */
export class Lane {
  readonly length: number;
  private readonly segments: Segment[] = [];

  constructor(path: readonly Vec[]) {
    let start = 0;
    for (const [index, to] of path.slice(1).entries()) {
      const from = path[index] as Vec;
      this.segments.push({ from, to, start });
      start += distance(from, to);
    }
    this.length = start;
  }

  /** `angle` points toward the second team's core. */
  pointAt(position: number): Vec & { angle: number } {
    const along = clamp(position, 0, 1) * this.length;
    const { from, to, start } = this.segments.findLast((each) => each.start <= along) as Segment;
    const angle = angleTo(from, to);
    return { ...pointAlong(from, angle, along - start), angle };
  }

  /** The position on the lane that is nearest to a spot, and how far the spot is from it. */
  nearest(spot: Vec): { position: number; gap: number } {
    const { from, to, start } = minBy(this.segments, (each) => distanceToSegment(spot, each.from, each.to)) as Segment;
    const span = distance(from, to);
    const along = ((spot.x - from.x) * (to.x - from.x) + (spot.y - from.y) * (to.y - from.y)) / (span || 1);
    return { position: (start + clamp(along, 0, span)) / this.length, gap: distanceToSegment(spot, from, to) };
  }

  /** The waypoints from a position to the core that `team` attacks. */
  routeFrom(position: number, team: Side): Vec[] {
    const along = position * this.length;
    if (team === TEAMS[0])
      return this.segments.filter(({ from, to, start }) => start + distance(from, to) >= along).map(({ to }) => to);
    return this.segments
      .filter(({ start }) => start <= along)
      .map(({ from }) => from)
      .reverse();
  }
}

const lanesByMap = new WeakMap<ArenaMap, Lane[]>();

/** From the top of the map down, as the HUD lists them. */
export function lanesOf(map: ArenaMap): readonly Lane[] {
  const lanes =
    lanesByMap.get(map) ?? map.paths.map((path) => new Lane(path)).sort((a, b) => a.pointAt(0.5).y - b.pointAt(0.5).y);
  lanesByMap.set(map, lanes);
  return lanes;
}

export function nearestLane(map: ArenaMap, spot: Vec): Lane {
  return minBy(lanesOf(map), (lane) => lane.nearest(spot).gap) as Lane;
}
