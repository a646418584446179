import { TEAMS } from "../../shared/content/sides.ts";
import { distance } from "../../shared/core/vector.ts";
import type { MapGeometry } from "./map-geometry.ts";
import { type Marker, markerOf, teamOf } from "./markers.ts";
import type { MapObjects } from "./tiled/layers.ts";
import { centreOf } from "./tiled/object-shape.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError, NoRoomError } from "./validation/map-error.ts";

/** None, one that all players defend, or the first team's and the second team's. */
export function coresOf(objects: MapObjects, geometry: MapGeometry): Marker[] {
  const [, , third] = objects.core;
  const [path] = objects.paths;
  if (third)
    throw new MapError(
      `A map has one core, or one for each team, and ${third.label} is a third. Delete it.`,
      centreOf(third),
    );
  const [first, second] = objects.core.map((object) => markerOf(object, "core", geometry));
  if (!first && path) {
    throw new MapError(
      `There is a path (${path.label}) but no core. Put a point in an object layer named "core".`,
      path.points[0],
    );
  }
  if (!first) return [];
  if (!path)
    throw new MapError(`${first.description} has no path to it. Draw a polyline in a layer named "paths".`, first.at);
  return second ? teamCores(first, second) : [first];
}

/** Without a `team` property, the first team has the core on the left, or else the upper one. */
function teamCores(a: Marker, b: Marker): Marker[] {
  if (distance(a, b) < MAP_LIMITS.minCoreDistance) {
    throw new NoRoomError(
      `${b.description} is ${Math.round(distance(a, b))} px from the other core. ` +
        `Delete it, or move the teams' cores at least ${MAP_LIMITS.minCoreDistance} px apart.`,
      b.at,
    );
  }
  const [teamA, teamB] = [teamOf(a), teamOf(b)];
  if (teamA !== null && teamA === teamB)
    throw new MapError(`${b.description} has the same team as the other core. Make one 1 and the other 2.`, b.at);
  const isInOrder = (teamA ?? teamB) ? teamA === TEAMS[0] || teamB === TEAMS[1] : (a.x - b.x || a.y - b.y) < 0;
  return isInOrder ? [a, b] : [b, a];
}
