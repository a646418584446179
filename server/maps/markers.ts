import { SHIP } from "../../shared/content/ship.ts";
import { TEAMS, type Team } from "../../shared/content/sides.ts";
import type { Vec } from "../../shared/core/vector.ts";
import type { Spawn } from "../../shared/maps/arena-map.ts";
import { formatPosition, toArenaPoint } from "./bounds.ts";
import type { MapGeometry } from "./map-geometry.ts";
import type { MapObject, MapObjects } from "./tiled/layers.ts";
import { centreOf } from "./tiled/object-shape.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError, NoRoomError } from "./validation/map-error.ts";
import { quote } from "./validation/message-format.ts";

/** A position marked in the map, such as a spawn or a pad. */
export interface Marker extends Vec {
  /** Names the marker at the start of an error or a note. */
  description: string;
  at: Vec;
  properties: ReadonlyMap<string, string>;
}

type MarkerKind = keyof typeof MAP_LIMITS.markers;

const NOUNS: Record<MarkerKind, string> = { spawns: "spawn", pads: "pad", roosts: "roost", sentries: "sentry" };

/** The marker is at the mean of the object's points. */
export function markerOf(object: MapObject, noun: string, geometry: MapGeometry): Marker {
  const at = centreOf(object);
  const point = toArenaPoint(at, geometry.bounds);
  const description = `The ${noun} at ${formatPosition(point, geometry.bounds)}, ${object.label},`;
  if (object.kind === "polyline")
    throw new MapError(`${description} is a line. Make it a point, or move it to the "paths" layer.`, at);
  if (geometry.distanceToEdge(point) < 0) throw new MapError(`${description} is outside the map. Move it inside.`, at);
  const wall = geometry.wallAt(point, 0);
  if (wall) throw new MapError(`${description} is inside a wall (${wall}). Move it into the open.`, at);
  return { ...point, description, at, properties: object.properties };
}

/** The markers of one kind. A marker that is too close to a wall is moved away from it. */
export function markersOf(objects: MapObjects, kind: MarkerKind, geometry: MapGeometry): Marker[] {
  const limit = MAP_LIMITS.markers[kind];
  if (objects[kind].length > limit) {
    throw new MapError(`The map has ${objects[kind].length} ${kind}, and the limit is ${limit}. Delete some.`);
  }
  return objects.problems.attemptEach(objects[kind], (object) => {
    const marker = markerOf(object, NOUNS[kind], geometry);
    if (geometry.distanceToEdge(marker) >= SHIP.radius && !geometry.wallAt(marker, SHIP.radius)) return marker;
    const clearPoint = geometry.gridFor(SHIP.radius).nearest(marker, 2 * SHIP.radius);
    if (!clearPoint || geometry.wallAlong(marker, clearPoint, 0)) {
      throw new NoRoomError(
        `${marker.description} is wedged between walls. Give it ${SHIP.radius} px of room all round.`,
        marker.at,
      );
    }
    objects.problems.note(
      `${marker.description} is too close to a wall, so the game uses ${formatPosition(clearPoint, geometry.bounds)}.`,
      marker.at,
    );
    return { ...marker, ...clearPoint };
  });
}

export function spawnsOf(objects: MapObjects, geometry: MapGeometry): (Spawn & Marker)[] {
  if (objects.spawns.length === 0) {
    const hint = objects.problems.notes
      .map(({ message }) => message)
      .filter((note) => note.startsWith("Left out"))
      .toSorted((a, b) => Number(/"spawns?"/.test(b)) - Number(/"spawns?"/.test(a)))
      .slice(0, 3);
    throw new MapError(
      ['The map has no spawns. Add an object layer named "spawns" with points in it.', ...hint].join(" "),
    );
  }
  return markersOf(objects, "spawns", geometry).map((marker) => ({
    ...marker,
    team: objects.problems.attempt(() => teamOf(marker)) ?? null,
  }));
}

export function teamOf(marker: Marker): Team | null {
  const value = marker.properties.get("team") ?? "";
  if (Number(value) === 0) return null;
  const team = TEAMS.find((each) => each === Number(value));
  if (team) return team;
  throw new MapError(
    `${marker.description} has the team ${quote(value)}. Make it 1 or 2, or remove the property.`,
    marker.at,
  );
}
