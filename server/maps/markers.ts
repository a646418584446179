import { SHIP } from "../../shared/content/ship.ts";
import { TEAMS, type Team } from "../../shared/content/sides.ts";
import type { Vec } from "../../shared/core/vector.ts";
import type { Spawn } from "../../shared/maps/arena-map.ts";
import { intoArena, placeOf } from "./frame.ts";
import type { Ground } from "./ground.ts";
import { MAP_LIMITS } from "./limits.ts";
import { MapError, quote } from "./map-error.ts";
import type { Drawing, Shape } from "./tiled/drawing.ts";

/** A place that the author marked, and how a complaint should name it. */
export interface Marker extends Vec {
  subject: string;
}

type Kind = keyof typeof MAP_LIMITS.markers;

const NOUNS: Record<Kind, string> = { spawns: "spawn", pads: "pad", roosts: "roost", sentries: "sentry" };

/** A little under a ship's, since the grid can miss a gap that a ship only just fits. */
export const PASSAGE_RADIUS = SHIP.radius - 2;

/** A point marks itself, and any other shape its middle. */
export function markerOf(shape: Shape, noun: string, ground: Ground): Marker {
  const mean = (axis: "x" | "y"): number => shape.points.reduce((sum, p) => sum + p[axis], 0) / shape.points.length;
  const point = intoArena({ x: mean("x"), y: mean("y") }, ground.frame);
  const subject = `The ${noun} at ${placeOf(point, ground.frame)}, ${shape.label},`;
  if (shape.form === "line")
    throw new MapError(`${subject} is a line. Make it a point, or move it to the "paths" layer.`);
  if (ground.gapToEdge(point) < 0) throw new MapError(`${subject} is outside the map. Move it inside.`);
  const wall = ground.wallAt(point, 0);
  if (wall) throw new MapError(`${subject} is inside a wall (${wall}). Move it into the open.`);
  return { ...point, subject };
}

/** The markers of one kind. One that only brushes a wall is moved clear of it. */
export function markersOf(drawing: Drawing, kind: Kind, ground: Ground): Marker[] {
  const limit = MAP_LIMITS.markers[kind];
  if (drawing[kind].length > limit) {
    throw new MapError(`The map has ${drawing[kind].length} ${kind}, and the limit is ${limit}. Delete some.`);
  }
  return drawing[kind].map((shape) => {
    const marker = markerOf(shape, NOUNS[kind], ground);
    if (ground.gapToEdge(marker) >= SHIP.radius && !ground.wallAt(marker, SHIP.radius)) return marker;
    const spot = ground.spaceFor(SHIP.radius).nearest(marker, 2 * SHIP.radius);
    if (!spot || ground.wallAlong(marker, spot, 0)) {
      throw new MapError(`${marker.subject} is wedged between walls. Give it ${SHIP.radius} px of room all round.`);
    }
    drawing.notes.push(`${marker.subject} is too close to a wall, so the game uses ${placeOf(spot, ground.frame)}.`);
    return { ...marker, ...spot };
  });
}

export function spawnsOf(drawing: Drawing, ground: Ground): (Spawn & Marker)[] {
  if (drawing.spawns.length === 0) {
    const hint = drawing.notes.filter((note) => note.startsWith("Left out")).slice(0, 3);
    throw new MapError(
      ['The map has no spawns. Add an object layer named "spawns" with points in it.', ...hint].join(" "),
    );
  }
  return markersOf(drawing, "spawns", ground).map((marker, i) => ({
    ...marker,
    team: teamOf(drawing.spawns[i], marker),
  }));
}

function teamOf(shape: Shape | undefined, marker: Marker): Team | null {
  const value = shape?.properties.get("team") ?? "";
  if (Number(value) === 0) return null;
  const team = TEAMS.find((each) => each === Number(value));
  if (team) return team;
  throw new MapError(`${marker.subject} has the team ${quote(value)}. Make it 1 or 2, or remove the property.`);
}

/** The chamber that the game is played in: the one with the most spawns. Every marker has to be in it. */
export function mainChamber(spawns: readonly Marker[], others: readonly Marker[], ground: Ground): number {
  const space = ground.spaceFor(PASSAGE_RADIUS);
  const chamberOf = (marker: Marker): number => space.chamberAt(space.nearest(marker, SHIP.radius) ?? marker) ?? 0;
  const chambers = spawns.map(chamberOf);
  const crowd = (chamber: number): number => chambers.filter((each) => each === chamber).length;
  const main = chambers.reduce((best, chamber) => (crowd(chamber) > crowd(best) ? chamber : best));
  const sealed = [...spawns, ...others].find((marker) => chamberOf(marker) !== main);
  if (!sealed) return main;
  const home = placeOf(spawns[chambers.indexOf(main)] as Marker, ground.frame);
  throw new MapError(
    `${sealed.subject} can't be reached from the spawn at ${home}. Move it, or open a way 48 px wide.`,
  );
}
