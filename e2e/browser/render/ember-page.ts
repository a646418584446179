import { MASK_CELL } from "../../../client/art/sprite-sheet.ts";
import { BURN_EDGE_WIDTH, MAX_THRESHOLD } from "../../../client/effects/burn-masks.ts";
import { thresholdAt } from "../../../client/effects/dissolves.ts";
import { emissionPoints } from "../../../client/effects/emission.ts";
import { DT } from "../../../shared/core/time.ts";
import { openEmberHarness } from "./ember-harness.ts";

const opening = openEmberHarness(0.5);

/** The slow reference method: render the mask at this threshold, and read its points. */
function readEdge(masks, frame, threshold) {
  const mask = masks.read(frame, threshold, threshold + BURN_EDGE_WIDTH);
  return emissionPoints(mask, { x: frame.width / 2, y: frame.height / 2 });
}

const sortedKeys = (points) => points.map(({ x, y }) => `${x},${y}`).sort();

const embers = {
  onGpu: async () => (await opening).emberSource.embers !== null,

  /** For each threshold, the points that the renderer uses and those of the mask read then. */
  async edges(kind, stride) {
    const { context, masks, emberSource } = await opening;
    const frame = context.sprites.creatures[kind].moving[1];
    return Array.from({ length: Math.floor(MAX_THRESHOLD / stride) + 1 }, (_, index) => {
      const { first, end } = emberSource.points.edge(frame, index * stride);
      return {
        used: sortedKeys(emberSource.points.all.slice(first, end)),
        read: sortedKeys(readEdge(masks, frame, index * stride)),
      };
    });
  },

  /**
   * Dissolves many copies of one enlarged sprite for one step. Returns the centres of the edge's cells and the pixels
   * that embers lit, both in sprite pixels.
   */
  async spawnPositions(kind, burnt, { angle, flip }) {
    const harness = await opening;
    const { context } = harness;
    const frame = context.sprites.creatures[kind].moving[1];
    const pose = { frame, x: 40, y: -20, angle, flip, scale: 10 };
    const dissolves = harness.reset();
    for (let copy = 0; copy < 60; copy++) dissolves.add(pose, 1);
    for (let step = 0; step < Math.round(burnt / DT); step++) context.clock.advance(DT);
    context.clear();
    dissolves.draw();
    harness.drawEmbers();

    const { width, rgba } = harness.read();
    const lit = [];
    for (let pixel = 0; pixel < rgba.length / 4; pixel++) {
      if (rgba[pixel * 4] < 160) continue;
      const x = ((pixel % width) + 0.5) * 2 - 800 - pose.x;
      const y = 450 - (Math.floor(pixel / width) + 0.5) * 2 - pose.y;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => (part * frame.density) / pose.scale);
      lit.push({ x: (x * cos + y * sin) * (flip ? -1 : 1), y: y * cos - x * sin });
    }
    const cells = readEdge(harness.masks, frame, thresholdAt(burnt));
    return { lit, edge: cells.map(({ x, y }) => ({ x: x + MASK_CELL / 2, y: y + MASK_CELL / 2 })) };
  },
};

Object.assign(window, { embers });
