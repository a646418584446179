import { SHIP } from "../../shared/content/ship.ts";
import { formatPosition } from "./bounds.ts";
import type { MapGeometry } from "./map-geometry.ts";
import type { Marker } from "./markers.ts";
import { MapError } from "./validation/map-error.ts";

/** A little under a ship's radius, because the grid can miss a gap that a ship only just fits through. */
export const PASSAGE_RADIUS = SHIP.radius - 2;

/** Returns the connected region that has the most spawns. Throws if any of the markers is outside it. */
export function checkReachability(spawns: readonly Marker[], others: readonly Marker[], geometry: MapGeometry): number {
  const grid = geometry.gridFor(PASSAGE_RADIUS);
  const regionOf = (marker: Marker): number => grid.regionAt(grid.nearest(marker, SHIP.radius) ?? marker) ?? 0;
  const regions = spawns.map(regionOf);
  const spawnCount = (region: number): number => regions.filter((each) => each === region).length;
  const main = regions.reduce((best, region) => (spawnCount(region) > spawnCount(best) ? region : best));
  const unreachable = [...spawns, ...others].find((marker) => regionOf(marker) !== main);
  if (!unreachable) return main;
  const spawnPosition = formatPosition(spawns[regions.indexOf(main)] as Marker, geometry.bounds);
  throw new MapError(
    `${unreachable.description} can't be reached from the spawn at ${spawnPosition}. Move it, or open a way 48 px wide.`,
  );
}
