// The one definition of where a ship or a creature can pass. The map check, the bots and the creatures all use it.
import { SHIP } from "../content/ship.ts";
import type { WalledArea } from "./arena-map.ts";
import { openCells } from "./open-cells.ts";

/** The graph has every passage that is at least this wide, and none that is too narrow for a ship. */
export const PASSAGE_WIDTH = 2 * SHIP.radius + 8;
export const CELL_SIZE = 6;
/**
 * Large enough that a ship clears a corner between two open cells, even diagonal ones. Small enough that the open
 * strip in a passage is wider than a cell.
 */
const CLEARANCE = SHIP.radius + 0.75;
/** Cells along a block's side. */
const BLOCK = 6;
/** Whole numbers near 1 : √2. */
export const STEP_COST = { straight: 2, diagonal: 3 };

/**
 * A fine grid of the cells where a ship fits, and a coarse graph over it that is quick to search. A node is a connected
 * set of open cells within one block. It is plain data, so a worker can post it.
 */
export interface PassageGraph {
  columns: number;
  rows: number;
  /** For each cell, which of its block's nodes it is in, from 1. 0 where a ship doesn't fit. */
  cells: Uint8Array;
  /** For each block, the number of nodes in the blocks before it. */
  firstNodes: Uint32Array;
  /** For each node, its cell that is nearest the middle of its block. */
  centres: Uint32Array;
  /** For each node. A ship can travel between two nodes of the same region. */
  regions: Uint32Array;
  /** A node's links are from its entry here up to the next node's. */
  firstLinks: Uint32Array;
  linkTargets: Uint32Array;
  linkCosts: Uint8Array;
}

type NodeGrid = Pick<PassageGraph, "columns" | "rows" | "cells" | "firstNodes">;

/** What to add to a cell to get each of its neighbours, the diagonal ones last. */
export function neighbourSteps(columns: number): number[] {
  return [-1, 1, -columns, columns, -columns - 1, -columns + 1, columns - 1, columns + 1];
}

/** -1 for a cell that is not open. */
export function nodeOf({ columns, cells, firstNodes }: NodeGrid, cell: number): number {
  const label = cells[cell];
  if (!label) return -1;
  const block = ((cell / columns / BLOCK) | 0) * Math.ceil(columns / BLOCK) + (((cell % columns) / BLOCK) | 0);
  return (firstNodes[block] as number) + label - 1;
}

export function buildPassageGraph(area: WalledArea): PassageGraph {
  const { columns, rows, open } = openCells(area, CLEARANCE, CELL_SIZE);
  const firstNodes = new Uint32Array(Math.ceil(columns / BLOCK) * Math.ceil(rows / BLOCK));
  const grid = { columns, rows, cells: new Uint8Array(open.length), firstNodes };
  const centres: number[] = [];
  const links: number[][] = [];
  let block = 0;
  for (let top = 0; top < rows; top += BLOCK) {
    for (let left = 0; left < columns; left += BLOCK) {
      firstNodes[block++] = centres.length;
      let label = 0;
      for (let row = top; row < Math.min(top + BLOCK, rows); row++) {
        for (let column = left; column < Math.min(left + BLOCK, columns); column++) {
          const cell = row * columns + column;
          if (open[cell] && !grid.cells[cell]) centres.push(addNode(grid, open, cell, ++label, links));
        }
      }
    }
  }
  const firstLinks = new Uint32Array(links.length + 1);
  for (const [node, targets] of links.entries()) firstLinks[node + 1] = (firstLinks[node] as number) + targets.length;
  const linkTargets = new Uint32Array(firstLinks[links.length] as number);
  const linkCosts = new Uint8Array(linkTargets.length);
  const blockColumn = (node: number): number => (((centres[node] as number) % columns) / BLOCK) | 0;
  const blockRow = (node: number): number => ((centres[node] as number) / columns / BLOCK) | 0;
  let link = 0;
  for (const [node, targets] of links.entries()) {
    for (const target of targets) {
      const isDiagonal = blockColumn(node) !== blockColumn(target) && blockRow(node) !== blockRow(target);
      linkTargets[link] = target;
      linkCosts[link++] = isDiagonal ? STEP_COST.diagonal : STEP_COST.straight;
    }
  }
  return { ...grid, centres: Uint32Array.from(centres), regions: regionsOf(links), firstLinks, linkTargets, linkCosts };
}

/** Flood-fills a node within its block, and links it with the earlier nodes that it touches. Returns its centre. */
function addNode(grid: NodeGrid, open: Uint8Array, start: number, label: number, links: number[][]): number {
  const { columns, cells } = grid;
  const node = links.length;
  const own: number[] = [];
  links.push(own);
  let centre = start;
  let centreOffset = Infinity;
  cells[start] = label;
  const frontier = [start];
  for (let cell = frontier.pop(); cell !== undefined; cell = frontier.pop()) {
    const x = (cell % columns) % BLOCK;
    const y = ((cell / columns) | 0) % BLOCK;
    const offset = Math.abs(x - BLOCK / 2) + Math.abs(y - BLOCK / 2);
    if (offset < centreOffset) [centre, centreOffset] = [cell, offset];
    for (let dy = -1; dy <= 1; dy++) {
      for (let dx = -1; dx <= 1; dx++) {
        const next = cell + dy * columns + dx;
        if (x + dx >= 0 && x + dx < BLOCK && y + dy >= 0 && y + dy < BLOCK) {
          if (!open[next] || cells[next]) continue;
          cells[next] = label;
          frontier.push(next);
          continue;
        }
        const other = nodeOf(grid, next);
        if (other < 0 || own.includes(other)) continue;
        own.push(other);
        links[other]?.push(node);
      }
    }
  }
  return centre;
}

function regionsOf(links: readonly number[][]): Uint32Array {
  const regions = new Uint32Array(links.length);
  for (let start = regions.indexOf(0); start >= 0; start = regions.indexOf(0, start)) {
    regions[start] = start + 1;
    const frontier = [start];
    for (const node of frontier) {
      for (const next of links[node] as number[]) {
        if (regions[next]) continue;
        regions[next] = start + 1;
        frontier.push(next);
      }
    }
  }
  return regions;
}
