import { SHIP } from "../../shared/content/ship.ts";
import type { Vec } from "../../shared/core/vector.ts";
import { navigationOf } from "../../shared/maps/navigation.ts";
import { PASSAGE_WIDTH } from "../../shared/maps/passage-graph.ts";
import { formatPosition } from "./bounds.ts";
import type { MapGeometry } from "./map-geometry.ts";
import type { Marker } from "./markers.ts";
import { NoRoomError } from "./validation/map-error.ts";
import { plural } from "./validation/message-format.ts";
import type { Problems } from "./validation/problems.ts";

/** The first release accepted any map that a circle of this radius could cross. Such a map gets a note, not an error. */
export const TOLERATED_RADIUS = SHIP.radius - 2;

type RegionOf = (point: Vec) => number | null;

/** Reports the markers that ships can't reach. Returns a test for being in the region that has the most spawns. */
export function checkReachability(
  spawns: readonly Marker[],
  others: readonly Marker[],
  geometry: MapGeometry,
  problems: Problems,
): (point: Vec) => boolean {
  const navigation = navigationOf(geometry);
  // Only the core can be closer to a wall than a ship's radius.
  const regionOf: RegionOf = (point) =>
    navigation.regionAt(point, geometry.wallAt(point, SHIP.radius - 1) ? 0 : SHIP.radius - 1);
  const home = mainSpawn(spawns, regionOf);
  const region = regionOf(home);
  const cutOff = [...spawns, ...others].filter(
    (marker) => marker !== home && (region === null || regionOf(marker) !== region),
  );
  const isReachable = (point: Vec): boolean => navigation.regionAt(point) === region;
  const [first] = cutOff;
  if (!first) return isReachable;

  const from = `the spawn at ${formatPosition(home, geometry.bounds)}`;
  const fix = `Move it, or open a way ${PASSAGE_WIDTH} px wide.`;
  const grid = geometry.gridFor(TOLERATED_RADIUS);
  const toleratedRegionOf: RegionOf = (point) => grid.regionAt(grid.nearest(point, SHIP.radius) ?? point);
  const refused = cutOff.filter((marker) => toleratedRegionOf(marker) !== toleratedRegionOf(home));
  for (const { description, at } of refused) {
    problems.errors.push(new NoRoomError(`${description} can't be reached from ${from}. ${fix}`, at));
  }
  if (refused.length === 0) {
    const more = cutOff.length > 1 ? ` The same goes for ${plural(cutOff.length - 1, "more point")}.` : "";
    problems.note(
      `${first.description} is cut off from ${from}: the way between them is too narrow for bots, ` +
        `and a ship needs over ${2 * SHIP.radius} px. ${fix}${more}`,
      first.at,
    );
  }
  return isReachable;
}

/** The first spawn of the region that has the most. */
function mainSpawn(spawns: readonly Marker[], regionOf: RegionOf): Marker {
  const regions = spawns.map(regionOf);
  const counts = regions.map((region) => (region === null ? 0 : regions.filter((each) => each === region).length));
  return spawns[counts.indexOf(Math.max(...counts))] as Marker;
}
