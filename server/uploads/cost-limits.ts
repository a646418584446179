import { CELL_SIZE } from "../../shared/core/grid.ts";
import { distance, type Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { terrainOf } from "../../shared/maps/terrain.ts";
import { placeOf } from "../maps/bounds.ts";
import type { Problem } from "../maps/validation/problems.ts";

/**
 * A match runs on the thread that all rooms share, so an uploaded map has tighter limits than an operator's. They are
 * counts and not times, so that a busy server gives the same answer. `bench uploads` times the worst that they allow.
 */
export const COST_LIMITS = {
  /** A bot's search for a way may cover the whole map. */
  area: 4000 * 4000,
  pieces: 600,
  corners: 3000,
  /** A creature's collision with a piece takes time by the square of this. */
  cornersInPiece: 64,
  /** The length of all the pieces' edges, which decides how long they take to index. */
  outline: 200_000,
  /** A shot or a ship is tested against every edge in the grid cells that it crosses. */
  edgesInCell: 100,
} as const;

/** What would make this map too costly to play. `origin` is the arena's corner in the coordinates of a problem. */
export function costProblems(map: ArenaMap, origin: Vec): Problem[] {
  const { width, height, walls } = map;
  const problems: Problem[] = [];
  function check(name: keyof typeof COST_LIMITS, value: number, fault: string, fix: string, at?: Vec): void {
    const format = (number: number): string => Math.ceil(number).toLocaleString("en");
    if (value <= COST_LIMITS[name]) return;
    problems.push({
      message: `${fault.replace("#", format(value))}, and an upload's limit is ${format(COST_LIMITS[name])}. ${fix}.`,
      at: at && placeOf(at, origin),
    });
  }

  const simplify = "Draw fewer and simpler shapes";
  const edges = walls.flatMap((wall) => wall.map((corner, i) => distance(corner, wall.at(i - 1) as Vec)));
  const outline = edges.reduce((sum, length) => sum + length, 0);
  check("area", width * height, "The map covers # square pixels", "Make it smaller");
  check("pieces", walls.length, "The walls make # convex pieces", simplify);
  check("corners", edges.length, "The walls' pieces have # corners", simplify);
  check("outline", outline, "The walls' pieces have # px of edges", "Draw fewer long walls");

  const roundest = walls.toSorted((a, b) => b.length - a.length)[0] ?? [];
  check("cornersInPiece", roundest.length, "One piece of a wall has # corners", "Give it fewer points", roundest[0]);

  const { cells, columns } = terrainOf(map).grid;
  const counts = cells.map((cell) => cell.length);
  const most = Math.max(...counts);
  const cell = counts.indexOf(most);
  const at = { x: ((cell % columns) + 0.5) * CELL_SIZE, y: (Math.floor(cell / columns) + 0.5) * CELL_SIZE };
  check("edgesInCell", most, `# edges of walls cross one square of ${CELL_SIZE} px`, `${simplify} there`, at);
  return problems;
}
