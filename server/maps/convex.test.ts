import * as fc from "fast-check";
import { expect, test } from "vitest";
import { pointAlong } from "../../shared/core/vector.ts";
import { convexPieces, gapTo, signedArea } from "./convex.ts";
import { pointList } from "./testing/map-files.ts";

function expectTiling(outline) {
  const pieces = convexPieces(outline);
  expect(pieces.reduce((sum, piece) => sum + signedArea(piece), 0) / Math.abs(signedArea(outline))).toBeCloseTo(1, 3);
  // The middle of every diagonal is inside a convex piece.
  for (const piece of pieces) {
    const middles = piece.flatMap((a) => piece.map((b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })));
    expect(Math.max(...middles.map((middle) => gapTo(piece, middle)))).toBeLessThan(0.1);
  }
  return pieces;
}

test("any ragged outline, wound either way, is cut into convex pieces that add up to it", async () => {
  const reaches = fc.array(fc.integer({ min: 40, max: 400 }), { minLength: 3, maxLength: 40, size: "max" });
  const property = fc.property(reaches, fc.constantFrom(1, -1), (radii, winding) => {
    expectTiling(
      radii.map((radius, i) => pointAlong({ x: 0, y: 0 }, (winding * i * 2 * Math.PI) / radii.length, radius)),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("an L is two pieces, despite a repeated point and one along an edge", () => {
  const outline = pointList([0, 0], [20, 0], [40, 0], [40, 60], [40, 60], [100, 60], [100, 100], [0, 100], [0, 0]);
  expect(expectTiling(outline)).toHaveLength(2);
});

test("a ring drawn as one outline keeps its hole", () => {
  const outer = pointList([0, 0], [100, 0], [100, 100], [0, 100], [0, 0]);
  const pieces = expectTiling([...outer, ...pointList([20, 20], [20, 80], [80, 80], [80, 20], [20, 20])]);
  expect(Math.min(...pieces.map((piece) => gapTo(piece, { x: 50, y: 50 })))).toBe(30);
});
