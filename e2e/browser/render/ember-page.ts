import { BAND, LAST_THRESHOLD } from "../../../client/effects/burn-masks.ts";
import { thresholdAt } from "../../../client/effects/dissolves.ts";
import { emissionPoints, MASK_CELL } from "../../../client/effects/emission.ts";
import { DT } from "../../../shared/core/time.ts";
import { openEmberRig } from "./ember-rig.ts";

const opening = openEmberRig(0.5);

/** The rule that the renderer avoids paying for: render this moment's mask, and read its points. */
function readEdge(masks, frame, threshold) {
  const mask = masks.read(frame, threshold, threshold + BAND);
  return emissionPoints(mask, { x: frame.width / 2, y: frame.height / 2 });
}

const spelled = (points) => points.map(({ x, y }) => `${x},${y}`).sort();

const embers = {
  onGpu: async () => (await opening).burning.embers !== null,

  /** For each threshold, the points that the renderer uses and those of the mask read then. */
  async edges(kind, stride) {
    const { brush, masks, burning } = await opening;
    const frame = brush.sprites.creatures[kind].moving[1];
    return Array.from({ length: Math.floor(LAST_THRESHOLD / stride) + 1 }, (_, index) => {
      const { first, end } = burning.points.edge(frame, index * stride);
      return {
        used: spelled(burning.points.all.slice(first, end)),
        read: spelled(readEdge(masks, frame, index * stride)),
      };
    });
  },

  /**
   * Burns many copies of one huge sprite for one step. Returns the middles of its edge's cells, and the pixels that
   * embers lit, both in the sprite's own pixels.
   */
  async births(kind, burnt, { angle, flip }) {
    const rig = await opening;
    const { brush } = rig;
    const frame = brush.sprites.creatures[kind].moving[1];
    const pose = { frame, x: 40, y: -20, angle, flip, scale: 10 };
    const dissolves = rig.startOver();
    for (let copy = 0; copy < 60; copy++) dissolves.add(pose, 1);
    for (let step = 0; step < Math.round(burnt / DT); step++) brush.clock.advance(DT);
    brush.clear();
    dissolves.draw();
    rig.drawEmbers();

    const { width, rgba } = rig.read();
    const lit = [];
    for (let pixel = 0; pixel < rgba.length / 4; pixel++) {
      if (rgba[pixel * 4] < 160) continue;
      const x = ((pixel % width) + 0.5) * 2 - 800 - pose.x;
      const y = 450 - (Math.floor(pixel / width) + 0.5) * 2 - pose.y;
      const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => (part * frame.density) / pose.scale);
      lit.push({ x: (x * cos + y * sin) * (flip ? -1 : 1), y: y * cos - x * sin });
    }
    const cells = readEdge(rig.masks, frame, thresholdAt(burnt));
    return { lit, edge: cells.map(({ x, y }) => ({ x: x + MASK_CELL / 2, y: y + MASK_CELL / 2 })) };
  },
};

Object.assign(window, { embers });
