import { angleTo, distance, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { type ArenaMap, PATH_HALF_WIDTH } from "../../../shared/maps/arena-map.ts";
import { glow, solid } from "../../art/colour.ts";
import { DANGER } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";

const ARROW_GAP = 84;
const PATH_COLOUR = 0x9a8cc8;

export function drawLanes(context: DrawContext, { paths }: ArenaMap): void {
  for (const path of paths) drawLane(context, path);
}

/** Draws where creatures enter and which way they go. The paths of the next wave are red, and their arrows move. */
export function drawDirections(
  context: DrawContext,
  { paths }: ArenaMap,
  activePaths: readonly number[],
  inBreak: boolean,
): void {
  paths.forEach((path, index) => {
    const urgency = activePaths.includes(index) ? (inBreak ? 1 : 0.45) : 0;
    drawArrows(context, path, urgency);
    if (path[0]) drawEntrance(context, path[0], urgency);
  });
}

function drawLane({ ribbon, layers, sprites }: DrawContext, path: readonly Vec[]): void {
  path.forEach((corner, index) => {
    // Bevel each corner with two points, which keeps the lane's width constant.
    for (const neighbour of [path[index - 1], path[index + 1]]) {
      if (!neighbour) continue;
      const { x, y } = pointAlong(
        corner,
        angleTo(corner, neighbour),
        Math.min(PATH_HALF_WIDTH, distance(corner, neighbour) / 3),
      );
      ribbon.add(x, y, PATH_HALF_WIDTH * 2, solid(PATH_COLOUR, 0.3));
    }
  });
  ribbon.draw(layers.floor, sprites.shapes.lane);
}

function drawArrows(context: DrawContext, path: readonly Vec[], urgency: number): void {
  const tint = urgency > 0 ? solid(DANGER, 0.75 * urgency) : solid(PATH_COLOUR, 0.14);
  let travelled = urgency > 0 ? (context.clock.now * 60) % ARROW_GAP : 0;
  for (let leg = 1; leg < path.length; leg++) {
    const [from, to] = [path[leg - 1] as Vec, path[leg] as Vec];
    const [angle, span] = [angleTo(from, to), distance(from, to)];
    for (; travelled < span; travelled += ARROW_GAP) {
      const at = pointAlong(from, angle, travelled);
      if (context.camera.sees(at, 30)) context.shape(context.layers.floor, "chevron", at, 24, tint, angle);
    }
    travelled -= span;
  }
}

function drawEntrance(context: DrawContext, entrance: Vec, urgency: number): void {
  if (!context.camera.sees(entrance, 300)) return;
  const { floor } = context.layers;
  const colour = urgency > 0 ? DANGER : PATH_COLOUR;
  context.shape(floor, "dot", entrance, 190, solid(0x020104));
  context.light(entrance, 300, colour, 0.15 + urgency * 0.7);
  for (let whirl = 0; whirl < 6; whirl++) {
    const from = whirl * 2.2 + context.clock.now * (1.6 - whirl * 0.2);
    context.ring(floor, "haze", entrance, 20 + whirl * 6, 10, glow(colour, 0.35 + urgency * 0.6), from, 3.4);
  }
}
