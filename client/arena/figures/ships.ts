import { SHIP } from "../../../shared/content/ship.ts";
import { distance, length, pointAlong } from "../../../shared/core/vector.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import { GLYPH_SIZE } from "../../art/effect-art.ts";
import type { Frame } from "../../art/sheet.ts";
import { sideLook } from "../../art/side-looks.ts";
import { Wake, type WakeStyle } from "../../effects/wake.ts";
import { type Brush, colourOf, DANGER, HEALTHY } from "../brush.ts";
import { Figure } from "./figure.ts";

const WAKE: WakeStyle = {
  resolution: 5,
  maxPoints: 100,
  lifetime: 0.5,
  offset: 14,
  width: 30,
  hot: 0xdfeaff,
  stride: 1,
  headed: false,
};
const GHOST_TINT = 0x4d8dff;
const SHIELD_COLOUR = 0x9fe4ff;
const MARK_RADIUS = 40;

export function shipFigure(brush: Brush, ship: ShipState): Figure {
  const colour = colourOf(ship.side);
  const figure = new Figure(hullOf(brush, ship), ship, colour, SHIP.radius);
  figure.life = ship.spawnedAt;
  figure.wake = new Wake(WAKE, colour, ship);
  return figure;
}

export function drawShip(brush: Brush, figure: Figure, ship: ShipState, own: boolean): void {
  const { clock, layers } = brush;
  const { pose, colour } = figure;
  figure.moveTo(ship, clock.elapsed);
  pose.angle = ship.aim;
  pose.scale = 1 + figure.sting(clock.now) * 0.12;
  figure.wake?.follow(clock, ship, ship.aim);
  figure.wake?.draw(brush, ship.boosting ? 1 : 0.85);
  figure.drawGhosts(brush, ship.boosting, GHOST_TINT);
  if (!brush.camera.sees(ship, 300)) return;

  brush.light(ship, own ? 380 : 240, mix(colour, WHITE, own ? 0.35 : 0.1), own ? 0.55 : 0.35);
  brush.glyph(layers.wakes, "glow", ship, 110, glow(colour, 0.25));
  drawEngines(brush, figure);
  figure.draw(brush, { ...pose, ...pointAlong(ship, ship.aim, -4 * figure.recoil(clock.now)) }, ship.slowed);
  if (ship.shielded) brush.glyph(layers.effects, "bubble", ship, 78, glow(SHIELD_COLOUR, 0.9), clock.now * 1.5);

  const health = ship.health / SHIP.health;
  const friendly = ship.side === brush.side;
  const barColour = own && health <= 0.3 ? DANGER : friendly ? HEALTHY : brush.side === null ? colour : DANGER;
  figure.drawHealth(brush, own ? MARK_RADIUS + 9 : 36, 44, health, barColour);
  if (own) drawOwnMark(brush, ship);
}

/** Where a teammate  fell. Staying inside the ring brings them back sooner. */
export function drawWreck(brush: Brush, wreck: ShipState, ships: readonly ShipState[], reviveReach: number): void {
  if (!brush.camera.sees(wreck, reviveReach)) return;
  const { layers, clock } = brush;
  const tended = ships.some((ship) => ship.alive && distance(ship, wreck) <= reviveReach);
  const colour = tended ? HEALTHY : colourOf(wreck.side);
  layers.wakes.sprite(hullOf(brush, wreck), wreck.x, wreck.y, wreck.aim, 1, glow(colour, 0.4));
  brush.dashedRing(layers.wakes, wreck, reviveReach, glow(colour, 0.7), clock.now * (tended ? 1 : 0.15));
  brush.glyph(layers.wakes, "cross", wreck, 40, glow(HEALTHY, 0.9), Math.PI / 4);
}

function hullOf({ sprites }: Brush, { side }: ShipState): Frame {
  return sprites.ships.get(sideLook(side)) as Frame;
}

function drawEngines({ clock, layers, sprites }: Brush, { pose, velocity, colour }: Figure): void {
  const thrust = Math.min(2.2, length(velocity.x, velocity.y) / SHIP.speed);
  const reach = 16 + thrust * 20 + Math.sin(clock.now * 43 + pose.x) * 2;
  const ink = glow(mix(colour, WHITE, 0.55), 1);
  for (const aside of [-7.5, 7.5]) {
    const { x, y } = pointAlong(pointAlong(pose, pose.angle + Math.PI / 2, aside), pose.angle, -20 - reach / 2);
    layers.bodies.stretched(sprites.glyphs.flame, x, y, pose.angle + Math.PI, reach / GLYPH_SIZE, 0.42, ink, 0);
  }
}

/** The only white ring in the arena, with a pointer along the aim. */
function drawOwnMark(brush: Brush, ship: ShipState): void {
  const { top } = brush.layers;
  const width = 3.6 * brush.labelScale;
  brush.ring(top, "line", ship, MARK_RADIUS, width, solid(WHITE, 0.9), ship.aim + 0.36, 2 * Math.PI - 0.72);
  brush.glyph(top, "chevron", pointAlong(ship, ship.aim, MARK_RADIUS + 4), 5 * width, solid(WHITE), ship.aim);
}
