import { angleTo, distance, lerp, type Vec } from "../../../shared/core/vector.ts";
import { glow, mix, type PackedColour, solid, WHITE } from "../../art/colour.ts";
import type { EffectShape } from "../../art/sprites.ts";
import { sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { MOTE, SPARK } from "../../effects/particle-styles.ts";
import type { Particles } from "../../effects/particles.ts";
import type { QuadBatch } from "../../gpu/quad-batch.ts";
import type { RayView } from "../../match/view.ts";
import { marksOf } from "./part-marks.ts";

const WIDTHS = { beam: 13, laser: 10 };
/** Segments are subdivided to this length, so that the width can ripple and lights can be placed along them. */
const SEGMENT_LENGTH = 36;

/** A beam or laser: a white core in a coloured glow, with particles at its muzzle, along it, and where it hits. */
export function drawRay(context: DrawContext, particles: Particles, ray: RayView): void {
  const path = subdivided(ray.points);
  const [muzzle, next, tip] = [path[0], path[1], path.at(-1)];
  if (!muzzle || !next || !tip || !path.some((point) => context.camera.sees(point, 100))) return;
  const { layers, clock } = context;
  const colour = sideColour(ray.side);
  const layer = ray.side === context.side ? layers.effects : layers.top;
  const width = WIDTHS[ray.kind] * ray.growth;
  drawStrip(context, layers.trails, "haze", path, ray, width * 5.5, glow(colour, 0.42));
  drawStrip(context, layer, "line", path, ray, width * 1.35, solid(colour, 0.85));
  drawStrip(context, layer, "haze", path, ray, width * 0.95, solid(WHITE));
  for (let at = 0; at < path.length; at += 6) context.light(path[at] as Vec, 190, colour, 0.3 * ray.growth);
  drawMarks(context, layer, path, ray);

  const steps = clock.steps.length;
  const hot = glow(mix(colour, WHITE, 0.6), 1);
  context.shape(layer, "flare", muzzle, width * 3.6, hot, clock.now * 3);
  particles.burst(SPARK, muzzle, {
    count: steps * 0.4,
    size: 4,
    speed: 300,
    colour,
    angle: angleTo(muzzle, next),
    spread: 0.9,
  });
  particles.burst(MOTE, particles.random.pick(path), {
    count: (steps * path.length) / 40,
    size: 13,
    speed: 90,
    colour,
  });
  if (!ray.hit) return;
  context.shape(layers.effects, "glow", tip, width * 8, glow(colour, 0.6));
  context.shape(layer, "flare", tip, width * 5.5, hot, -clock.now * 5);
  context.light(tip, 240, colour, 0.8);
  particles.burst(SPARK, tip, { count: steps * 1.2, size: 5.5, speed: 560, colour, angle: ray.hit.normal, spread: 1 });
}

function drawStrip(
  { ribbon, sprites, clock }: DrawContext,
  layer: QuadBatch,
  profile: EffectShape,
  path: Vec[],
  ray: RayView,
  width: number,
  tint: PackedColour,
): void {
  path.forEach(({ x, y }, index) => {
    const firstFrame = index === 0 ? 0.3 : 1;
    const closing = ray.hit ? 1 : Math.min(1, (path.length - 1 - index) / 4);
    const taper = lerp(1, ray.strength ?? 1, index / (path.length - 1));
    ribbon.add(x, y, width * taper * firstFrame * closing * (1 + 0.1 * Math.sin(index * 0.9 - clock.now * 26)), tint);
  });
  ribbon.draw(layer, sprites.shapes[profile]);
}

/** Draws the marks of the weapon's parts, moving along the ray. */
function drawMarks(context: DrawContext, layer: QuadBatch, path: Vec[], ray: RayView): void {
  const marks = marksOf(context, ray.parts);
  marks.forEach((mark, index) => {
    const along = ((context.clock.now * 0.9 + index / marks.length) % 1) * (path.length - 1);
    const [from, to] = [path[Math.floor(along)] as Vec, path[Math.floor(along) + 1] as Vec];
    const [x, y] = [lerp(from.x, to.x, along % 1), lerp(from.y, to.y, along % 1)];
    const angle = angleTo(from, to) + mark.spin * context.clock.now;
    layer.sprite(
      mark.frame,
      x,
      y,
      angle,
      ray.growth * mark.scale * 1.25,
      glow(WHITE, 1),
      glow(mark.colour ?? sideColour(ray.side), 1),
    );
  });
}

function subdivided(points: readonly Vec[]): Vec[] {
  const path = points.slice(0, 1);
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1] as Vec;
    const to = points[index] as Vec;
    const pieces = Math.ceil(distance(from, to) / SEGMENT_LENGTH);
    for (let piece = 1; piece <= pieces; piece++) {
      path.push({ x: lerp(from.x, to.x, piece / pieces), y: lerp(from.y, to.y, piece / pieces) });
    }
  }
  return path;
}
