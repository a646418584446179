// A map's core, and the paths to it.

import { angleTo, distance, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { type ArenaMap, CORE_RADIUS, PATH_HALF_WIDTH } from "../../../shared/maps/arena-map.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import { FIRE_COLOUR } from "../../effects/particle-styles.ts";
import { type Brush, DANGER } from "../brush.ts";

const ARROW_GAP = 84;
const PATH_COLOUR = 0x9a8cc8;

/** The paths of the coming wave are red, and their arrows run. */
export function drawPaths(brush: Brush, { paths }: ArenaMap, activePaths: readonly number[], inBreak: boolean): void {
  for (const path of paths) drawBed(brush, path);
  paths.forEach((path, index) => {
    const urgency = activePaths.includes(index) ? (inBreak ? 1 : 0.45) : 0;
    drawArrows(brush, path, urgency);
    if (path[0]) drawMouth(brush, path[0], urgency);
  });
}

/** `sting` is 1 just after a hit. */
export function drawCore(brush: Brush, core: Vec, health: number, sting: number): void {
  if (!brush.camera.sees(core, 700)) return;
  const { layers, sprites, clock } = brush;
  const colour = mix(DANGER, FIRE_COLOUR, health * 2);
  const beat = health > 0 ? 0.85 + 0.15 * Math.sin(clock.now * (health < 0.3 ? 7 : 2)) : 0;
  const flash = glow(WHITE, sting * brush.flashes * 0.8);
  brush.light(core, 700, colour, beat);
  brush.glyph(layers.wakes, "glow", core, 340, glow(colour, 0.55 * beat));
  layers.bodies.sprite(
    sprites.props.cradle,
    core.x,
    core.y,
    clock.now * 0.12,
    1,
    solid(health > 0 ? WHITE : 0x555566),
    flash,
  );
  if (health <= 0) return;
  layers.bodies.sprite(
    sprites.props.heart,
    core.x,
    core.y + Math.sin(clock.now * 1.5) * 3,
    0,
    0.9,
    solid(WHITE),
    flash,
  );
  brush.glyph(layers.bodies, "flare", core, 170 * beat, glow(0xffd88a, 0.5), Math.PI / 4);
  const gauge = CORE_RADIUS + 24;
  brush.ring(layers.bodies, "line", core, gauge, 13, solid(0x05030a, 0.6));
  brush.ring(
    layers.bodies,
    "line",
    core,
    gauge,
    8,
    solid(mix(DANGER, 0xffd86a, health * 2)),
    -Math.PI / 2,
    health * 2 * Math.PI,
  );
}

function drawBed({ ribbon, layers, sprites }: Brush, path: readonly Vec[]): void {
  path.forEach((corner, index) => {
    // Each corner is cut by two points, which keeps the bed's width the same along every leg.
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
  ribbon.draw(layers.floor, sprites.glyphs.lane);
}

function drawArrows(brush: Brush, path: readonly Vec[], urgency: number): void {
  const ink = urgency > 0 ? solid(DANGER, 0.75 * urgency) : solid(PATH_COLOUR, 0.14);
  let travelled = urgency > 0 ? (brush.clock.now * 60) % ARROW_GAP : 0;
  for (let leg = 1; leg < path.length; leg++) {
    const [from, to] = [path[leg - 1] as Vec, path[leg] as Vec];
    const [angle, span] = [angleTo(from, to), distance(from, to)];
    for (; travelled < span; travelled += ARROW_GAP) {
      const at = pointAlong(from, angle, travelled);
      if (brush.camera.sees(at, 30)) brush.glyph(brush.layers.floor, "chevron", at, 24, ink, angle);
    }
    travelled -= span;
  }
}

function drawMouth(brush: Brush, mouth: Vec, urgency: number): void {
  if (!brush.camera.sees(mouth, 300)) return;
  const { floor } = brush.layers;
  const colour = urgency > 0 ? DANGER : PATH_COLOUR;
  brush.glyph(floor, "dot", mouth, 190, solid(0x020104));
  brush.light(mouth, 300, colour, 0.15 + urgency * 0.7);
  for (let whirl = 0; whirl < 6; whirl++) {
    const from = whirl * 2.2 + brush.clock.now * (1.6 - whirl * 0.2);
    brush.ring(floor, "haze", mouth, 20 + whirl * 6, 10, glow(colour, 0.35 + urgency * 0.6), from, 3.4);
  }
}
