import { SHIP } from "../content/ship.ts";
import { distance, toward, type Vec } from "../core/vector.ts";
import type { WalledArea } from "./arena-map.ts";
import { FlowField } from "./flow-field.ts";
import { buildPassageGraph, CELL_SIZE, neighbourSteps, nodeOf, type PassageGraph } from "./passage-graph.ts";
import { type Terrain, terrainOf } from "./terrain.ts";

/** Added to a mover's radius, so that it doesn't try a gap of exactly its own width. */
const MARGIN = 0.25;
/** How far from a point to look for an open cell, in cells. */
const SEARCH_RADIUS = 12;
/** A goal is snapped to a grid this many pixels wide, so that a moving goal mostly reuses a cached field. */
const GOAL_SNAP = 108;
/** A node takes 8 bytes, so an ordinary map keeps about 3 MB of fields, and the largest 16 MB. */
const MAX_CACHED = { fields: 200, nodes: 2_000_000 };
/** Path smoothing: how many nodes ahead to test for a clear straight line, furthest first. */
const LOOK_AHEAD = [8, 5, 3, 2];
/** The same in cells, where the way is too tight for that. */
const CELL_LOOK_AHEAD = [12, 8, 5, 3, 2];

const SPAN = Array.from({ length: 2 * SEARCH_RADIUS + 1 }, (_, i) => i - SEARCH_RADIUS);
const NEAREST_FIRST = SPAN.flatMap((dy) => SPAN.map((dx) => ({ dx, dy }))).sort(
  (a, b) => a.dx * a.dx + a.dy * a.dy - (b.dx * b.dx + b.dy * b.dy),
);

/** Finds ways through a map's passages. Every room on a map shares one. */
class Navigation {
  readonly graph: PassageGraph;
  private readonly terrain: Terrain;
  private readonly fields = new Map<number, FlowField>();

  constructor(terrain: Terrain, graph: PassageGraph) {
    this.terrain = terrain;
    this.graph = graph;
  }

  /** A ship can travel between two points of the same region. Null if a circle there can't get to any passage. */
  regionAt(point: Vec, radius = 0): number | null {
    return this.graph.regions[nodeOf(this.graph, this.cellNear(point, radius))] ?? null;
  }

  /** The point to move straight toward, on the way to a goal. Null if there is no way, or none is needed. */
  nextPoint(from: Vec, goal: Vec, radius: number): Vec | null {
    const { graph, terrain } = this;
    const startCell = this.cellNear(from, 0);
    const start = nodeOf(graph, startCell);
    const exactEnd = nodeOf(graph, this.cellNear(goal, 0));
    if (start < 0 || start === exactEnd || graph.regions[start] !== graph.regions[exactEnd]) return null;
    const end = distance(from, goal) > 3 * GOAL_SNAP ? this.snapped(exactEnd) : exactEnd;
    const way = this.fieldTo(end).wayFrom(start, (LOOK_AHEAD[0] as number) + 1);
    const nodeAhead = (count: number): number => way[Math.min(count, way.length - 1)] as number;
    for (const count of LOOK_AHEAD) {
      const point = this.centreOf(nodeAhead(count));
      if (terrain.isClear(from, point, radius)) return point;
    }
    const cells = this.cellsThrough(startCell, way.slice(0, 3));
    const cellAhead = (count: number): Vec => this.pointOf(cells[Math.min(count, cells.length - 1)] as number);
    return cellAhead(CELL_LOOK_AHEAD.find((count) => terrain.isClear(from, cellAhead(count), radius)) ?? 1);
  }

  private pointOf(cell: number): Vec {
    const { columns } = this.graph;
    return { x: (cell % columns) * CELL_SIZE, y: Math.floor(cell / columns) * CELL_SIZE };
  }

  private centreOf(node: number): Vec {
    return this.pointOf(this.graph.centres[node] as number);
  }

  /** The nearest open cell that a circle can move straight to, or -1. */
  private cellNear(point: Vec, radius: number): number {
    const { columns, cells } = this.graph;
    const column = Math.round(point.x / CELL_SIZE);
    const row = Math.round(point.y / CELL_SIZE);
    for (const { dx, dy } of NEAREST_FIRST) {
      const cell = (row + dy) * columns + column + dx;
      if (column + dx < 0 || column + dx >= columns || !cells[cell]) continue;
      if ((dx === 0 && dy === 0) || this.terrain.isClear(point, this.pointOf(cell), radius)) return cell;
    }
    return -1;
  }

  /** The node at the nearest point of the goals' grid, if a ship can fly straight from there to this one. */
  private snapped(node: number): number {
    const { graph } = this;
    const centre = this.centreOf(node);
    const snap = (value: number): number => ((Math.floor(value / GOAL_SNAP) + 0.5) * GOAL_SNAP) / CELL_SIZE;
    const other = nodeOf(graph, snap(centre.y) * graph.columns + snap(centre.x));
    const isLinked = graph.regions[other] === graph.regions[node];
    return isLinked && this.terrain.isClear(this.centreOf(other), centre, SHIP.radius + MARGIN) ? other : node;
  }

  /** The map's order is that of last use, and the least recently used field gives way. */
  private fieldTo(goal: number): FlowField {
    const { fields, graph } = this;
    const field = fields.get(goal) ?? new FlowField(graph, goal);
    fields.delete(goal);
    const isFull = fields.size >= MAX_CACHED.fields || fields.size * graph.centres.length > MAX_CACHED.nodes;
    if (isFull) fields.delete(fields.keys().next().value as number);
    fields.set(goal, field);
    return field;
  }

  /** The cells from `start` to the centre of the last of some linked nodes, by a breadth-first search within them. */
  private cellsThrough(start: number, nodes: readonly number[]): number[] {
    const { graph } = this;
    const end = graph.centres[nodes.at(-1) as number] as number;
    const steps = neighbourSteps(graph.columns);
    const nextOf = new Map([[end, end]]);
    for (const cell of nextOf.keys()) {
      if (cell === start) break;
      for (const step of steps) {
        if (!nextOf.has(cell + step) && nodes.includes(nodeOf(graph, cell + step))) nextOf.set(cell + step, cell);
      }
    }
    const cells = [start];
    while (cells.at(-1) !== end) cells.push(nextOf.get(cells.at(-1) as number) as number);
    return cells;
  }
}

const navigations = new WeakMap<WalledArea, Navigation>();

/** The first call builds the graph, unless it is given. */
export function navigationOf(area: WalledArea, graph?: PassageGraph): Navigation {
  let navigation = navigations.get(area);
  if (!navigation) {
    navigation = new Navigation(terrainOf(area), graph ?? buildPassageGraph(area));
    navigations.set(area, navigation);
  }
  return navigation;
}

/**
 * The point that a circle, no larger than a ship, should move straight toward to reach a goal around walls. With no way
 * there, the goal itself.
 */
export function steeringPoint(map: WalledArea, from: Vec, goal: Vec, radius: number): Vec {
  if (terrainOf(map).isClear(from, goal, radius + MARGIN)) return goal;
  return navigationOf(map).nextPoint(from, goal, radius + MARGIN) ?? goal;
}

/** The unit direction toward the `steeringPoint`. */
export function directionToGoal(map: WalledArea, from: Vec, goal: Vec, radius: number): Vec {
  return toward(from, steeringPoint(map, from, goal, radius));
}
