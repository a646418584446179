import { SHIP } from "../../../shared/content/ship.ts";
import { distance, length, pointAlong } from "../../../shared/core/vector.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import { SHAPE_SIZE } from "../../art/effect-art.ts";
import { sideStyle } from "../../art/side-styles.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import { DANGER, HEALTHY, sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { type TrailStyle, TrailView } from "../../effects/trail-view.ts";
import type { ShipView } from "../../match/entity-views.ts";
import { ActorView } from "./actor-view.ts";

const SHIP_TRAIL: TrailStyle = {
  resolution: 5,
  maxPoints: 100,
  lifetime: 0.5,
  offset: 14,
  width: 30,
  startColour: 0xdfeaff,
  stride: 1,
  curved: false,
};
const GHOST_TINT = 0x4d8dff;
const SHIELD_COLOUR = 0x9fe4ff;
const MARK_RADIUS = 40;

export function createShipView(context: DrawContext, ship: ShipState): ActorView {
  const colour = sideColour(ship.side);
  const actor = new ActorView(hullOf(context, ship), ship, colour, SHIP.radius);
  actor.spawnTick = ship.spawnedAt;
  actor.trail = new TrailView(SHIP_TRAIL, colour, ship);
  return actor;
}

export function drawShip(context: DrawContext, actor: ActorView, ship: ShipView, own: boolean): void {
  const { clock, layers } = context;
  const { pose, colour } = actor;
  actor.moveTo(ship, clock.elapsed);
  pose.angle = ship.aim;
  pose.scale = 1 + actor.hitFlash(clock.now) * 0.12;
  actor.trail?.follow(clock, ship, ship.aim);
  actor.trail?.draw(context, ship.boosting ? 1 : 0.85);
  actor.drawGhosts(context, ship.boosting, GHOST_TINT);
  if (!context.camera.sees(ship, 300)) return;

  context.light(ship, own ? 380 : 240, mix(colour, WHITE, own ? 0.35 : 0.1), own ? 0.55 : 0.35);
  context.shape(layers.trails, "glow", ship, 110, glow(colour, 0.25));
  drawEngines(context, actor);
  actor.draw(
    context,
    { ...pose, ...pointAlong(ship, ship.aim, -4 * actor.recoil(clock.now)) },
    ship.slowed,
    layers.top,
  );
  if (ship.shielded) context.shape(layers.top, "bubble", ship, 78, glow(SHIELD_COLOUR, 0.9), clock.now * 1.5);

  const health = ship.health / (ship.maxHealth ?? SHIP.health);
  const friendly = ship.side === context.side;
  const barColour = own && health <= 0.3 ? DANGER : friendly ? HEALTHY : context.side === null ? colour : DANGER;
  actor.drawHealth(context, own ? MARK_RADIUS + 9 : 36, 44, health, barColour);
  if (own) drawOwnMark(context, ship);
}

/** A dead teammate's ship. A living ship inside the ring shortens the respawn time. */
export function drawWreck(
  context: DrawContext,
  wreck: ShipState,
  ships: readonly ShipState[],
  reviveReach: number,
): void {
  if (!context.camera.sees(wreck, reviveReach)) return;
  const { layers, clock } = context;
  const reviving = ships.some((ship) => ship.alive && distance(ship, wreck) <= reviveReach);
  const colour = reviving ? HEALTHY : sideColour(wreck.side);
  layers.trails.sprite(hullOf(context, wreck), wreck.x, wreck.y, wreck.aim, 1, glow(colour, 0.4));
  context.dashedRing(layers.trails, wreck, reviveReach, glow(colour, 0.7), clock.now * (reviving ? 1 : 0.15));
  context.shape(layers.trails, "cross", wreck, 40, glow(HEALTHY, 0.9), Math.PI / 4);
}

function hullOf({ sprites }: DrawContext, { side }: ShipState): Frame {
  return sprites.ships.get(sideStyle(side)) as Frame;
}

function drawEngines({ clock, layers, sprites }: DrawContext, { pose, velocity, colour }: ActorView): void {
  const thrust = Math.min(2.2, length(velocity.x, velocity.y) / SHIP.speed);
  const reach = 16 + thrust * 20 + Math.sin(clock.now * 43 + pose.x) * 2;
  const tint = glow(mix(colour, WHITE, 0.55), 1);
  for (const aside of [-7.5, 7.5]) {
    const { x, y } = pointAlong(pointAlong(pose, pose.angle + Math.PI / 2, aside), pose.angle, -20 - reach / 2);
    layers.bodies.stretched(sprites.shapes.flame, x, y, pose.angle + Math.PI, reach / SHAPE_SIZE, 0.42, tint, 0);
  }
}

/** Marks the player's ship with a white ring, which nothing else has, and an arrow in the aim direction. */
function drawOwnMark(context: DrawContext, ship: ShipState): void {
  const { top } = context.layers;
  const width = 3.6 * context.labelScale;
  context.ring(top, "line", ship, MARK_RADIUS, width, solid(WHITE, 0.9), ship.aim + 0.36, 2 * Math.PI - 0.72);
  context.shape(top, "chevron", pointAlong(ship, ship.aim, MARK_RADIUS + 4), 5 * width, solid(WHITE), ship.aim);
}
