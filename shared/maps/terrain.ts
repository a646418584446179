import { CircleCast } from "../core/circle-cast.ts";
import { CELL_SIZE, Grid } from "../core/grid.ts";
import { type Obstacles, traverseGrid } from "../core/traverse-grid.ts";
import { clamp, distance, length, type Vec } from "../core/vector.ts";
import type { Polygon, WalledArea } from "./arena-map.ts";
import { DistanceField } from "./distance-field.ts";
import { visitCellsNear } from "./segment-cells.ts";

/** One side of a wall, from (x, y) along a unit direction. Its outward normal is (alongY, -alongX). */
interface Edge extends Vec {
  alongX: number;
  alongY: number;
  length: number;
  wall: number;
}

const BORDER = 256;
const ROUNDING_MARGIN = 0.001;
const NO_WALLS: readonly number[] = [];

function clockwise(polygon: Polygon): Polygon {
  const area = polygon.reduce((sum, a, index) => {
    const b = polygon[(index + 1) % polygon.length] as Vec;
    return sum + a.x * b.y - b.x * a.y;
  }, 0);
  return area < 0 ? polygon.toReversed() : polygon;
}

function edgesOf(polygon: Polygon, wall: number): Edge[] {
  return polygon.flatMap((a, index) => {
    const b = polygon[(index + 1) % polygon.length] as Vec;
    const span = distance(a, b);
    return span === 0
      ? []
      : [{ x: a.x, y: a.y, alongX: (b.x - a.x) / span, alongY: (b.y - a.y) / span, length: span, wall }];
  });
}

function signedDistance(edge: Edge, x: number, y: number): number {
  return (x - edge.x) * edge.alongY - (y - edge.y) * edge.alongX;
}

function distanceFrom(edge: Edge, x: number, y: number): number {
  const along = clamp((x - edge.x) * edge.alongX + (y - edge.y) * edge.alongY, 0, edge.length);
  return length(edge.x + edge.alongX * along - x, edge.y + edge.alongY * along - y);
}

function overlapsWall(edges: readonly Edge[], x: number, y: number, radius: number): boolean {
  let inside = true;
  for (const edge of edges) {
    const height = signedDistance(edge, x, y);
    if (height > radius) return false;
    if (height > 0) inside = false;
  }
  if (inside) return true;
  for (const edge of edges) if (distanceFrom(edge, x, y) < radius) return true;
  return false;
}

function intersectEdge(cast: CircleCast, edge: Edge, height: number, closing: number): boolean {
  if (height < 0 || closing <= 0) return false;
  const fraction = Math.max(0, (height - cast.radius) / closing);
  const along =
    (cast.x + cast.dx * fraction - edge.x) * edge.alongX + (cast.y + cast.dy * fraction - edge.y) * edge.alongY;
  // The epsilon closes the gap that rounding would leave between two edges.
  return along >= -1e-6 && along <= edge.length + 1e-6 && cast.recordHit(fraction, edge.alongY, -edge.alongX);
}

function insertSpan<T>(grid: Grid<T>, item: T, row: number, firstColumn: number, lastColumn: number): void {
  grid.insert(item, firstColumn * CELL_SIZE, row * CELL_SIZE, lastColumn * CELL_SIZE, row * CELL_SIZE);
}

export function rectangle(minX: number, minY: number, maxX: number, maxY: number): Polygon {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}

/** The walls, indexed for casts. It never changes, so every room on a map shares one. */
export class Terrain implements Obstacles {
  /** Convex and clockwise. */
  readonly walls: readonly Polygon[];
  readonly grid: Grid<Edge>;
  private readonly edges: Edge[][];
  private readonly wallGrid: Grid<number>;
  readonly clearance: DistanceField;
  private readonly probe = new CircleCast();

  constructor(walls: readonly Polygon[], width: number, height: number, wallDistances?: Uint8Array) {
    this.walls = walls.map(clockwise);
    this.edges = this.walls.map(edgesOf);
    this.grid = new Grid(width, height);
    this.wallGrid = new Grid(width, height);
    this.clearance = new DistanceField(width, height, wallDistances);
    for (const [wall, edges] of this.edges.entries()) this.addWall(wall, edges, wallDistances === undefined);
  }

  private addWall(wall: number, edges: readonly Edge[], updatesClearance: boolean): void {
    const { grid, wallGrid } = this;
    const layout = { columns: grid.columns, rows: grid.rows, cellSize: CELL_SIZE };
    // A convex wall covers one span of each row, from its leftmost edge to its rightmost.
    const firsts = new Int32Array(grid.rows).fill(grid.columns);
    const lasts = new Int32Array(grid.rows).fill(-1);
    for (const edge of edges) {
      const end = { x: edge.x + edge.alongX * edge.length, y: edge.y + edge.alongY * edge.length };
      visitCellsNear(layout, edge, end, ROUNDING_MARGIN, (row, first, last) => {
        insertSpan(grid, edge, row, first, last);
        firsts[row] = Math.min(firsts[row] as number, first);
        lasts[row] = Math.max(lasts[row] as number, last);
      });
      if (updatesClearance) this.clearance.addEdge(edge, end, (x, y) => distanceFrom(edge, x, y));
    }
    lasts.forEach((last, row) => {
      if (last >= 0) insertSpan(wallGrid, wall, row, firsts[row] as number, last);
    });
  }

  sweep(cast: CircleCast): CircleCast {
    // Most casts are far from any wall, and the distance field lets them skip the grid.
    if (Math.abs(cast.dx) + Math.abs(cast.dy) + cast.radius >= this.clearance.at(cast.x, cast.y))
      traverseGrid(cast, this);
    return cast;
  }

  castInCell(cast: CircleCast, cell: number): void {
    for (const edge of this.grid.cells[cell] as Edge[]) {
      const height = signedDistance(edge, cast.x, cast.y);
      const closing = cast.dy * edge.alongX - cast.dx * edge.alongY;
      const { radius } = cast;
      // The whole cast is in front of the edge, or behind it.
      if (height > radius ? height - closing > radius : height < -radius && height - closing < -radius) continue;
      const face = intersectEdge(cast, edge, height, closing);
      // Each edge tests the vertex that it starts at.
      const corner = radius > 0 && cast.intersectCircle(edge.x, edge.y, 0);
      if (face || corner) cast.wall = edge.wall;
    }
  }

  /** Whether a circle, or with no radius a line of sight, gets from one point to the other. */
  isClear(from: Vec, to: Vec, radius = 0): boolean {
    return !this.sweep(this.probe.reset(from.x, from.y, to.x - from.x, to.y - from.y, radius)).hit;
  }

  /** The indices of the walls that a circle overlaps. */
  wallsAt(x: number, y: number, radius: number): number[] {
    const { wallGrid: grid } = this;
    const walls: number[] = [];
    for (let row = grid.row(y - radius), lastRow = grid.row(y + radius); row <= lastRow; row++) {
      for (let column = grid.column(x - radius), last = grid.column(x + radius); column <= last; column++) {
        for (const wall of grid.cells[row * grid.columns + column] as number[]) {
          if (!walls.includes(wall) && overlapsWall(this.edges[wall] as Edge[], x, y, radius)) walls.push(wall);
        }
      }
    }
    return walls;
  }

  /** A faster `wallsAt`, for a circle whose centre is known not to be deep inside a wall. */
  wallsNear({ x, y }: Vec, radius: number): readonly number[] {
    return this.clearance.at(x, y) > radius ? NO_WALLS : this.wallsAt(x, y, radius);
  }

  overlaps(point: Vec, radius: number): boolean {
    return this.wallsAt(point.x, point.y, radius).length > 0;
  }
}

const terrains = new WeakMap<WalledArea, Terrain>();

/** A map's walls and its solid edge. The first call builds it, in less time if it is given the distance field. */
export function terrainOf(map: WalledArea, wallDistances?: Uint8Array): Terrain {
  let terrain = terrains.get(map);
  if (!terrain) {
    const { width, height } = map;
    const border = [
      rectangle(-BORDER, -BORDER, width + BORDER, 0),
      rectangle(-BORDER, height, width + BORDER, height + BORDER),
      rectangle(-BORDER, -BORDER, 0, height + BORDER),
      rectangle(width, -BORDER, width + BORDER, height + BORDER),
    ];
    terrain = new Terrain([...map.walls, ...border], width, height, wallDistances);
    terrains.set(map, terrain);
  }
  return terrain;
}
