import { CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { CircleCast } from "../../shared/core/circle-cast.ts";
import { minBy } from "../../shared/core/min-by.ts";
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import { CORE_RADIUS } from "../../shared/maps/arena-map.ts";
import { navigationOf } from "../../shared/maps/navigation.ts";
import { PASSAGE_WIDTH } from "../../shared/maps/passage-graph.ts";
import { terrainOf } from "../../shared/maps/terrain.ts";
import { formatPosition, placeOf, toArenaPoint } from "./bounds.ts";
import type { MapGeometry } from "./map-geometry.ts";
import type { MapObject, MapObjects } from "./tiled/layers.ts";
import { MAP_LIMITS } from "./validation/limits.ts";
import { MapError, NoRoomError } from "./validation/map-error.ts";
import { plural } from "./validation/message-format.ts";
import type { Problem, Problems } from "./validation/problems.ts";

/** Every creature can pass through any gap that a ship can. */
const MIN_CLEARANCE = SHIP.radius;
const BOSS_RADIUS = CREATURES["brood-mother"].radius;

/** A point as its author drew it, which messages name, and as the game uses it. */
interface Waypoint {
  drawn: Vec;
  used: Vec;
}

/** Each path ends at the centre of `core`, whichever direction it was drawn in. With two cores, it starts at `origin`. */
export function pathsOf(objects: MapObjects, core: Vec, origin: Vec | undefined, geometry: MapGeometry): Vec[][] {
  const limit = origin ? `${MAP_LIMITS.lanes} between two cores` : MAP_LIMITS.paths;
  if (objects.paths.length > (origin ? MAP_LIMITS.lanes : MAP_LIMITS.paths)) {
    throw new MapError(`The map has ${objects.paths.length} paths, and the limit is ${limit}. Delete some.`);
  }
  return objects.problems.attemptEach(objects.paths, (object) => {
    const drawn = origin ? joinCores(object, origin, core, geometry) : orientToCore(object, core, geometry);
    checkInsideMap(drawn, object, geometry);
    // A path often starts on the map's edge, where a creature would spawn partly outside the map.
    const roomy = insetPath(drawn, BOSS_RADIUS, geometry);
    const path = firstWallWithin(roomy, MIN_CLEARANCE - 1, geometry)
      ? insetPath(drawn, MIN_CLEARANCE, geometry)
      : roomy;
    checkClearance(path, object, geometry, objects.problems);
    noteMoves(path.slice(0, -1), object, geometry, objects.problems);
    return path
      .map(({ used }) => used)
      .filter((point, i) => i === 0 || distance(point, (path[i - 1] as Waypoint).used) >= 1);
  });
}

function orientToCore({ kind, points, label }: MapObject, core: Vec, { bounds }: MapGeometry): Vec[] {
  if (kind !== "polyline")
    throw new MapError(`A path is a polyline, and ${label} is not. Redraw it, and leave it open.`, points[0]);
  const drawn = points.map((point) => toArenaPoint(point, bounds));
  const atCore = (point: Vec | undefined): boolean => point !== undefined && distance(point, core) <= CORE_RADIUS;
  const path = atCore(drawn.at(-1)) || !atCore(drawn[0]) ? drawn : drawn.toReversed();
  const end = path.at(-1) as Vec;
  if (!atCore(end)) {
    throw new MapError(
      `The path ${label} misses the core: it ends at ${formatPosition(end, bounds)}. ` +
        `End it within ${CORE_RADIUS} px of ${formatPosition(core, bounds)}.`,
      placeOf(end, bounds),
    );
  }
  if (atCore(path[0]))
    throw new NoRoomError(`The path ${label} starts at the core. Start it further away.`, placeOf(end, bounds));
  return [...path, { x: core.x, y: core.y }];
}

function joinCores(object: MapObject, first: Vec, second: Vec, geometry: MapGeometry): Vec[] {
  const { bounds } = geometry;
  const ends = [object.points[0], object.points.at(-1)].map((point) => toArenaPoint(point as Vec, bounds));
  const missed = [first, second].find((core) => ends.every((end) => distance(end, core) > CORE_RADIUS));
  if (!missed || object.kind !== "polyline") return [first, ...orientToCore(object, second, geometry)];
  throw new MapError(
    `The path ${object.label} misses a core. With two cores, a path runs from one to the other. ` +
      `End it within ${CORE_RADIUS} px of ${formatPosition(missed, bounds)}.`,
    placeOf(minBy(ends, (end) => distance(end, missed)) as Vec, bounds),
  );
}

function checkInsideMap(path: readonly Vec[], { label }: MapObject, geometry: MapGeometry): void {
  const { bounds } = geometry;
  const point = path.find((each) => geometry.distanceToEdge(each) < -BOSS_RADIUS);
  if (!point) return;
  throw new MapError(
    `The path ${label} leaves the map at ${formatPosition(point, bounds)}. Move that point inside.`,
    placeOf(point, bounds),
  );
}

function insetPath(path: readonly Vec[], inset: number, { width, height }: MapGeometry): Waypoint[] {
  return path.map((drawn) => ({
    drawn,
    used: { x: clamp(drawn.x, inset, width - inset), y: clamp(drawn.y, inset, height - inset) },
  }));
}

function noteMoves(path: readonly Waypoint[], { label }: MapObject, { bounds }: MapGeometry, problems: Problems): void {
  const [first, ...others] = path.filter(({ drawn, used }) => distance(drawn, used) >= 1);
  if (!first) return;
  const more = others.length > 0 ? `, and moves ${plural(others.length, "more point")}` : "";
  problems.note(
    `The path ${label} is too close to the map's edge at ${formatPosition(first.drawn, bounds)}, ` +
      `so the game uses ${formatPosition(first.used, bounds)}${more}.`,
    placeOf(first.drawn, bounds),
  );
}

function firstWallWithin(path: readonly Waypoint[], reach: number, geometry: MapGeometry): Problem | undefined {
  const { bounds } = geometry;
  for (const [i, to] of path.slice(1).entries()) {
    const from = path[i] as Waypoint;
    const wall = geometry.wallAlong(from.used, to.used, reach);
    if (!wall) continue;
    const ends = `${formatPosition(from.drawn, bounds)} and ${formatPosition(to.drawn, bounds)}`;
    const isMoved = !geometry.wallAlong(from.drawn, to.drawn, reach);
    const message = `a wall (${wall}) between ${ends}${isMoved ? ", once it is moved in from the map's edge" : ""}`;
    const cast = new CircleCast().reset(
      from.used.x,
      from.used.y,
      to.used.x - from.used.x,
      to.used.y - from.used.y,
      reach,
    );
    const stop = terrainOf(geometry).sweep(cast);
    return { message, at: placeOf({ x: stop.stopX, y: stop.stopY }, bounds) };
  }
  return undefined;
}

function checkClearance(
  path: readonly Waypoint[],
  { label }: MapObject,
  geometry: MapGeometry,
  problems: Problems,
): void {
  const near = firstWallWithin(path, BOSS_RADIUS - 1, geometry);
  if (!near) return;
  const fix = `Keep it ${BOSS_RADIUS} px from every wall.`;
  const crossed = firstWallWithin(path, 0, geometry);
  if (crossed) throw new MapError(`The path ${label} runs through ${crossed.message}. ${fix}`, crossed.at);
  const tight = firstWallWithin(path, MIN_CLEARANCE - 1, geometry);
  if (tight)
    throw new NoRoomError(`The path ${label} leaves no room for a crawler beside ${tight.message}. ${fix}`, tight.at);
  problems.note(
    `The brood mother will overlap the rock where the path ${label} passes ${near.message}. ${fix}`,
    near.at,
  );
  const navigation = navigationOf(geometry);
  const coreRegion = navigation.regionAt((path.at(-1) as Waypoint).used);
  const cutOff = path.findLast(({ used }) => navigation.regionAt(used) !== coreRegion);
  if (!cutOff) return;
  problems.note(
    `The path ${label} passes a gap under ${PASSAGE_WIDTH} px wide after ${formatPosition(cutOff.drawn, geometry.bounds)}. ` +
      "Creatures squeeze through, but bots don't follow. Widen it.",
    placeOf(cutOff.drawn, geometry.bounds),
  );
}
