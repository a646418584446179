import { clamp, length, type Vec } from "../../../shared/core/vector.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { type Pixels, signedByte } from "../../art/pixels.ts";
import { type Face, facesOf, signedDistance } from "./outline.ts";

/** The field stores distances up to this far into the air, and this far into the rock. */
export const AIR_RANGE = 24;
export const ROCK_RANGE = 136;
const MIN_CELL_SIZE = 4;
const MAX_CELLS = 1_500_000;
const MAX_CELLS_PER_SIDE = 4000;

/**
 * A signed distance field of a map's rock, built from the collision polygons. In `pixels`, red is the depth, and green
 * and blue are the outward normal.
 */
export class RockDistanceField {
  /** The field extends this far past the map's edges. Everything outside it counts as deep rock. */
  readonly margin = ROCK_RANGE + 24;
  readonly cell: number;
  readonly pixels: Pixels;
  private readonly distances: Float32Array;
  private readonly inRock: Uint8Array;

  constructor(map: Pick<ArenaMap, "width" | "height" | "walls">, outline: readonly Face[]) {
    const [across, down] = [map.width + 2 * this.margin, map.height + 2 * this.margin];
    const coarse = Math.max(Math.sqrt((across * down) / MAX_CELLS), Math.max(across, down) / MAX_CELLS_PER_SIDE);
    this.cell = Math.max(MIN_CELL_SIZE, Math.ceil(coarse));
    const [width, height] = [Math.ceil(across / this.cell), Math.ceil(down / this.cell)];
    this.pixels = { width, height, rgba: new Uint8Array(width * height * 4).fill(128) };
    this.distances = new Float32Array(width * height).fill(ROCK_RANGE);
    this.inRock = new Uint8Array(width * height).fill(1);
    this.forEachCell(
      [
        { x: 0, y: 0 },
        { x: map.width, y: map.height },
      ],
      0,
      (index) => {
        this.inRock[index] = 0;
      },
    );
    for (const wall of map.walls) this.fillWall(wall);
    for (const face of outline) this.measureFrom(face);
    for (let index = 0; index < width * height; index++) {
      const fraction = (this.depthOf(index) + AIR_RANGE) / (AIR_RANGE + ROCK_RANGE);
      this.pixels.rgba[index * 4] = Math.round(clamp(fraction, 0, 1) * 255);
    }
  }

  /** Negative in the air. Accurate to one cell. */
  depthAt(x: number, y: number): number {
    const { width, height } = this.pixels;
    const column = clamp(Math.floor((x + this.margin) / this.cell), 0, width - 1);
    return this.depthOf(clamp(Math.floor((y + this.margin) / this.cell), 0, height - 1) * width + column);
  }

  private depthOf(index: number): number {
    return (this.distances[index] as number) * (this.inRock[index] ? 1 : -1);
  }

  private fillWall(wall: readonly Vec[]): void {
    const faces = facesOf(wall);
    this.forEachCell(wall, 1, (index, x, y) => {
      if (faces.every((face) => signedDistance(face, x, y) < 0.4)) this.inRock[index] = 1;
    });
  }

  private measureFrom({ from, to, normal }: Face): void {
    const { distances, inRock } = this;
    const { rgba } = this.pixels;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    this.forEachCell([from, to], ROCK_RANGE, (index, x, y) => {
      const fraction = clamp(((x - from.x) * dx + (y - from.y) * dy) / (dx * dx + dy * dy), 0, 1);
      const awayX = x - from.x - dx * fraction;
      const awayY = y - from.y - dy * fraction;
      const gap = length(awayX, awayY);
      if (gap >= (distances[index] as number)) return;
      distances[index] = gap;
      const outward = (inRock[index] ? -1 : 1) / gap;
      rgba[index * 4 + 1] = signedByte(gap < 1 ? normal.x : awayX * outward);
      rgba[index * 4 + 2] = signedByte(gap < 1 ? normal.y : awayY * outward);
    });
  }

  /** Visits each cell whose centre is in the padded bounding box of `points`. */
  private forEachCell(
    points: readonly Vec[],
    padding: number,
    each: (index: number, x: number, y: number) => void,
  ): void {
    const { width, height } = this.pixels;
    const span = (values: number[], cells: number): [number, number] => [
      Math.max(0, Math.ceil((Math.min(...values) - padding + this.margin) / this.cell - 0.5)),
      Math.min(cells - 1, Math.floor((Math.max(...values) + padding + this.margin) / this.cell - 0.5)),
    ];
    const [left, right] = span(
      points.map(({ x }) => x),
      width,
    );
    const [top, bottom] = span(
      points.map(({ y }) => y),
      height,
    );
    for (let row = top; row <= bottom; row++) {
      const y = (row + 0.5) * this.cell - this.margin;
      for (let column = left; column <= right; column++)
        each(row * width + column, (column + 0.5) * this.cell - this.margin, y);
    }
  }
}
