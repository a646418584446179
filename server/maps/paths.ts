import { CREATURES } from "../../shared/content/creatures.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import { CORE_RADIUS } from "../../shared/maps/arena-map.ts";
import { intoArena, placeOf } from "./frame.ts";
import type { Ground } from "./ground.ts";
import { MAP_LIMITS } from "./limits.ts";
import { MapError } from "./map-error.ts";
import { type Marker, markerOf } from "./markers.ts";
import type { Drawing, Shape } from "./tiled/drawing.ts";

/** Every creature squeezes through whatever a ship can. */
const CLEARANCE = SHIP.radius;
const BOSS = CREATURES["brood-mother"].radius;

export function coreOf(drawing: Drawing, ground: Ground): Marker | null {
  const [core, second] = drawing.core;
  const [path] = drawing.paths;
  if (second) throw new MapError(`A map has one core, and ${second.label} is a second. Delete it.`);
  if (!core && path) {
    throw new MapError(`There is a path (${path.label}) but no core. Put a point in an object layer named "core".`);
  }
  if (!core) return null;
  const marker = markerOf(core, "core", ground);
  if (!path) throw new MapError(`${marker.subject} has no path to it. Draw a polyline in a layer named "paths".`);
  return marker;
}

/** Each from its mouth to the very middle of the core, whichever way it was drawn. */
export function pathsOf(drawing: Drawing, core: Vec, ground: Ground): Vec[][] {
  if (drawing.paths.length > MAP_LIMITS.paths) {
    throw new MapError(`The map has ${drawing.paths.length} paths, and the limit is ${MAP_LIMITS.paths}. Delete some.`);
  }
  return drawing.paths.map((shape) => {
    const path = leadToCore(shape, core, ground).map((point) => inFromEdge(point, shape, ground));
    const steps = path.filter((point, i) => i === 0 || distance(point, path[i - 1] as Vec) >= 1);
    checkClearance(steps, shape, ground, drawing.notes);
    return steps;
  });
}

function leadToCore({ form, points, label }: Shape, core: Vec, { frame }: Ground): Vec[] {
  if (form !== "line") throw new MapError(`A path is a polyline, and ${label} is not. Redraw it, and leave it open.`);
  const drawn = points.map((point) => intoArena(point, frame));
  const atCore = (point: Vec | undefined): boolean => point !== undefined && distance(point, core) <= CORE_RADIUS;
  const path = atCore(drawn.at(-1)) || !atCore(drawn[0]) ? drawn : drawn.toReversed();
  const end = path.at(-1) as Vec;
  if (!atCore(end)) {
    throw new MapError(
      `The path ${label} misses the core: it ends at ${placeOf(end, frame)}. ` +
        `End it within ${CORE_RADIUS} px of ${placeOf(core, frame)}.`,
    );
  }
  if (atCore(path[0])) throw new MapError(`The path ${label} starts at the core. Start it further away.`);
  return [...path, { x: core.x, y: core.y }];
}

/** A mouth is often drawn on the map's edge, where a creature would be half in the rock. */
function inFromEdge(point: Vec, { label }: Shape, ground: Ground): Vec {
  const { frame } = ground;
  if (ground.gapToEdge(point) < -BOSS) {
    throw new MapError(`The path ${label} leaves the map at ${placeOf(point, frame)}. Move that point inside.`);
  }
  return { x: clamp(point.x, BOSS, frame.width - BOSS), y: clamp(point.y, BOSS, frame.height - BOSS) };
}

function checkClearance(path: readonly Vec[], { label }: Shape, ground: Ground, notes: string[]): void {
  const firstWithin = (reach: number): string | undefined => {
    for (const [i, to] of path.slice(1).entries()) {
      const from = path[i] as Vec;
      const wall = ground.wallAlong(from, to, reach);
      if (wall) return `a wall (${wall}) between ${placeOf(from, ground.frame)} and ${placeOf(to, ground.frame)}`;
    }
    return undefined;
  };
  const tight = firstWithin(BOSS - 1);
  if (!tight) return;
  const fix = `Keep it ${BOSS} px from every wall.`;
  const crossed = firstWithin(0);
  if (crossed) throw new MapError(`The path ${label} runs through ${crossed}. ${fix}`);
  const scraped = firstWithin(CLEARANCE - 1);
  if (scraped) throw new MapError(`The path ${label} leaves no room for a crawler beside ${scraped}. ${fix}`);
  notes.push(`The brood mother will overlap the rock where the path ${label} passes ${tight}. ${fix}`);
}
