import { minBy } from "../../shared/core/min-by.ts";
import { distance, type Vec } from "../../shared/core/vector.ts";

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** A square around a point, which must stay visible. */
export interface CameraTarget extends Vec {
  radius: number;
}

const NO_SHIFT: Vec = { x: 0, y: 0 };
/** Keeps a shift to the edge of a range from counting as inside it. */
const TOLERANCE = 1e-6;

/** The shifts of the view that would put a target under the cover. */
function shiftsThatCover(cover: Area, { x, y, radius }: CameraTarget): Area {
  const [width, height] = [cover.width + 2 * radius, cover.height + 2 * radius];
  return { left: x - cover.left + radius - width, top: y - cover.top + radius - height, width, height };
}

function contains({ left, top, width, height }: Area, { x, y }: Vec, inset: number): boolean {
  return x > left + inset && x < left + width - inset && y > top + inset && y < top + height - inset;
}

/**
 * A small shift of the view after which a panel, which moves with it, covers no target. The first target also stays
 * in the view. The `previous` shift is favoured, so that the view doesn't swing between two that are equally good.
 */
export function clearShift(
  view: Area,
  cover: Area,
  targets: readonly [CameraTarget, ...CameraTarget[]],
  previous: Vec,
): Vec {
  const [first] = targets;
  const inView = shiftsThatCover(view, { ...first, radius: -first.radius });
  const covering = targets.map((target) => shiftsThatCover(cover, target));
  const xs = [0, ...covering.flatMap(({ left, width }) => [left, left + width])];
  const ys = [0, ...covering.flatMap(({ top, height }) => [top, top + height])];
  const clear = xs
    .flatMap((x) => ys.map((y) => ({ x, y })))
    .filter(
      (shift) => contains(inView, shift, -TOLERANCE) && !covering.some((each) => contains(each, shift, TOLERANCE)),
    );
  return minBy(clear, (shift) => distance(shift, NO_SHIFT) + distance(shift, previous) / 2) ?? NO_SHIFT;
}
