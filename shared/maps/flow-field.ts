import { SHIP } from "../content/ship.ts";
import { clamp, toward, type Vec } from "../core/vector.ts";
import type { ArenaMap } from "./arena-map.ts";
import { terrainOf } from "./terrain.ts";

const CELL = 24;
const UNREACHED = 0xffff;
/** Goals are snapped to blocks of this many cells, so that a moving goal mostly reuses a cached field. */
const GOAL_BLOCK = 4;
const MAX_CACHED_CELLS = 4_000_000;
/** Path smoothing: how many cells ahead to test for a clear straight line, furthest first. */
const LOOK_AHEAD_CELLS = [12, 7, 4, 2];

/** The cells of a map that a ship fits in, and a cached flow field (steps to the goal) for each goal. */
class FlowFieldGrid {
  private readonly map: ArenaMap;
  private readonly columns: number;
  private readonly rows: number;
  private readonly open: Uint8Array;
  private readonly fields = new Map<number, Uint16Array>();

  constructor(map: ArenaMap) {
    this.map = map;
    // The outermost cells lie in the map's solid edge, so an open cell always has all its neighbours.
    this.columns = Math.ceil(map.width / CELL) + 1;
    this.rows = Math.ceil(map.height / CELL) + 1;
    this.open = Uint8Array.from({ length: this.columns * this.rows }, (_, cell) =>
      terrainOf(map).overlaps(this.centre(cell), SHIP.radius) ? 0 : 1,
    );
  }

  centre(cell: number): Vec {
    return { x: (cell % this.columns) * CELL, y: Math.floor(cell / this.columns) * CELL };
  }

  /** An open cell in sight of a point, trying those nearest a multiple of `block` first. */
  cellNear(point: Vec, block = 1): number | undefined {
    const column = Math.round(point.x / CELL / block) * block;
    const row = Math.round(point.y / CELL / block) * block;
    for (let ring = 0; ring <= 3; ring++) {
      for (let dy = -ring; dy <= ring; dy++) {
        for (let dx = -ring; dx <= ring; dx += Math.abs(dy) === ring ? 1 : 2 * ring) {
          const cell = clamp(row + dy, 0, this.rows - 1) * this.columns + clamp(column + dx, 0, this.columns - 1);
          if (this.open[cell] && terrainOf(this.map).isClear(point, this.centre(cell))) return cell;
        }
      }
    }
    return block > 1 ? this.cellNear(point) : undefined;
  }

  fieldTo(goal: number): Uint16Array {
    const cached = this.fields.get(goal);
    if (cached) return cached;
    const steps = new Uint16Array(this.open.length).fill(UNREACHED);
    const sides = [-1, 1, -this.columns, this.columns];
    const queue = [goal];
    steps[goal] = 0;
    for (const cell of queue) {
      for (const side of sides) {
        if (!this.open[cell + side] || steps[cell + side] !== UNREACHED) continue;
        steps[cell + side] = (steps[cell] as number) + 1;
        queue.push(cell + side);
      }
    }
    if (this.fields.size * steps.length > MAX_CACHED_CELLS) this.fields.clear();
    this.fields.set(goal, steps);
    return steps;
  }

  /** The neighbour nearest the goal, or the cell itself at the goal. A diagonal step needs both adjacent cells open. */
  nextCell(field: Uint16Array, cell: number): number {
    let best = cell;
    for (let dy = -this.columns; dy <= this.columns; dy += this.columns) {
      for (let dx = -1; dx <= 1; dx++) {
        const passable = this.open[cell + dx] && this.open[cell + dy];
        if (passable && (field[cell + dx + dy] as number) < (field[best] as number)) best = cell + dx + dy;
      }
    }
    return best;
  }
}

const grids = new WeakMap<ArenaMap, FlowFieldGrid>();

/**
 * The unit direction in which a circle should move to reach a goal around walls. With no path, straight at the goal.
 */
export function directionToGoal(map: ArenaMap, from: Vec, goal: Vec, radius: number): Vec {
  const terrain = terrainOf(map);
  if (terrain.isClear(from, goal, radius)) return toward(from, goal);
  const grid = grids.get(map) ?? new FlowFieldGrid(map);
  grids.set(map, grid);
  const start = grid.cellNear(from);
  const end = grid.cellNear(goal, GOAL_BLOCK);
  if (start === undefined || end === undefined) return toward(from, goal);

  const field = grid.fieldTo(end);
  if (field[start] === UNREACHED || (field[start] as number) <= 1) return toward(from, goal);
  const path = [start];
  while (path.length <= (LOOK_AHEAD_CELLS[0] as number)) path.push(grid.nextCell(field, path.at(-1) as number));
  const along = (count: number): Vec => grid.centre(path[count] as number);
  return toward(from, along(LOOK_AHEAD_CELLS.find((count) => terrain.isClear(from, along(count), radius)) ?? 1));
}
