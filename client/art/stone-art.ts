import { Random } from "../../shared/core/random.ts";
import { length, type Vec } from "../../shared/core/vector.ts";
import { type Pixels, signedByte } from "./pixels.ts";

export const STONE_TILE = 512;
/** The distance from a crack, in pixels, at which the alpha byte is full. */
export const CRACK_RANGE = 24;
const COLUMNS = 8;
const ROWS = 14;
/** How much wider than tall a stone is. */
const SQUASH = ROWS / COLUMNS;

interface Stone extends Vec {
  lift: number;
}

/** A crack beside a stone, and the face that slopes down to it. */
interface Crack {
  outX: number;
  outY: number;
  reach: number;
  slope: number;
}

/**
 * A seamless Voronoi tile of stones, as data for the rock shader. Red and green are a face's tilt, blue is its stone's
 * height, and alpha is the distance to the nearest crack.
 */
export function generateStones(): Pixels {
  const random = new Random(3);
  const stones = Array.from({ length: COLUMNS * ROWS }, (_, index) => ({
    x: ((index % COLUMNS) + random.between(-0.2, 1.2)) * (STONE_TILE / COLUMNS),
    y: (Math.floor(index / COLUMNS) + random.next()) * (STONE_TILE / ROWS),
    lift: random.next(),
  })).filter(() => random.next() > 0.15);
  const rgba = new Uint8Array(STONE_TILE * STONE_TILE * 4);
  for (const stone of stones) carve(rgba, stone, cracksAround(stone, stones, random), random);
  return { width: STONE_TILE, height: STONE_TILE, rgba };
}

/** One crack halfway to each neighbouring stone, nearest first. */
function cracksAround(stone: Stone, stones: Stone[], random: Random): Crack[] {
  const wrap = (gap: number): number => gap - STONE_TILE * Math.round(gap / STONE_TILE);
  return stones
    .filter((other) => other !== stone)
    .map((other) => ({ dx: wrap(other.x - stone.x), dy: wrap(other.y - stone.y) }))
    .sort((a, b) => length(a.dx, a.dy * SQUASH) - length(b.dx, b.dy * SQUASH))
    .slice(0, 16)
    .map(({ dx, dy }) => {
      const pull = dy * SQUASH * SQUASH;
      const span = length(dx, pull);
      return {
        outX: dx / span,
        outY: pull / span,
        reach: (dx * dx + dy * pull) / span / 2,
        slope: random.between(0.4, 1.5),
      };
    });
}

function carve(rgba: Uint8Array, stone: Stone, cracks: Crack[], random: Random): void {
  const top = { x: random.between(-0.22, 0.22), y: random.between(-0.22, 0.22), height: random.between(5, 10) };
  for (let y = Math.floor(stone.y) - 64; y < stone.y + 64; y++) {
    for (let x = Math.floor(stone.x) - 104; x < stone.x + 104; x++) {
      const dx = x - stone.x;
      const dy = y - stone.y;
      let height = top.height - dx * top.x - dy * top.y;
      let face: Crack | null = null;
      let nearest = CRACK_RANGE;
      for (const crack of cracks) {
        const gap = crack.reach - dx * crack.outX - dy * crack.outY;
        if (gap < nearest) nearest = gap;
        if (gap < 0) break;
        if (gap * crack.slope >= height) continue;
        height = gap * crack.slope;
        face = crack;
      }
      if (nearest < 0) continue;
      const at = ((y & (STONE_TILE - 1)) * STONE_TILE + (x & (STONE_TILE - 1))) * 4;
      rgba[at] = signedByte(face ? face.outX * face.slope * 0.66 : top.x);
      rgba[at + 1] = signedByte(face ? face.outY * face.slope * 0.66 : top.y);
      rgba[at + 2] = stone.lift * 255;
      rgba[at + 3] = (nearest / CRACK_RANGE) * 255;
    }
  }
}
