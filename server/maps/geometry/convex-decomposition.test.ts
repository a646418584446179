import * as fc from "fast-check";
import { expect, test } from "vitest";
import { pointAlong } from "../../../shared/core/vector.ts";
import { pointList } from "../testing/map-files.ts";
import { convexPieces } from "./convex-decomposition.ts";
import { distanceToPolygon, signedArea } from "./polygon.ts";

function expectDecomposition(outline) {
  const pieces = convexPieces(outline);
  expect(pieces.reduce((sum, piece) => sum + signedArea(piece), 0) / Math.abs(signedArea(outline))).toBeCloseTo(1, 3);
  // A convex piece contains the midpoint of each of its diagonals.
  for (const piece of pieces) {
    const midpoints = piece.flatMap((a) => piece.map((b) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 })));
    expect(Math.max(...midpoints.map((midpoint) => distanceToPolygon(piece, midpoint)))).toBeLessThan(0.1);
  }
  return pieces;
}

test("any star-shaped polygon, in either winding order, is split into convex pieces with the same total area", async () => {
  const radiusLists = fc.array(fc.integer({ min: 40, max: 400 }), { minLength: 3, maxLength: 40, size: "max" });
  const property = fc.property(radiusLists, fc.constantFrom(1, -1), (radii, winding) => {
    expectDecomposition(
      radii.map((radius, i) => pointAlong({ x: 0, y: 0 }, (winding * i * 2 * Math.PI) / radii.length, radius)),
    );
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("an L shape with a repeated point and a collinear point is split into two pieces", () => {
  const outline = pointList([0, 0], [20, 0], [40, 0], [40, 60], [40, 60], [100, 60], [100, 100], [0, 100], [0, 0]);
  expect(expectDecomposition(outline)).toHaveLength(2);
});

test("a ring drawn as one outline keeps its hole", () => {
  const outer = pointList([0, 0], [100, 0], [100, 100], [0, 100], [0, 0]);
  const pieces = expectDecomposition([...outer, ...pointList([20, 20], [20, 80], [80, 80], [80, 20], [20, 20])]);
  expect(Math.min(...pieces.map((piece) => distanceToPolygon(piece, { x: 50, y: 50 })))).toBe(30);
});
