import { PARTS, type PartId } from "../../../shared/content/parts.ts";
import type { Vec } from "../../../shared/core/vector.ts";
import type { PickupState } from "../../../shared/sim/world/entity-states.ts";
import { glow, rgb, solid, WHITE } from "../../art/colour.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { FIRE_COLOUR } from "../../effects/particle-styles.ts";

export function drawPad({ camera, layers, sprites, clock }: DrawContext, pad: Vec): void {
  if (camera.sees(pad, 60))
    layers.floor.sprite(sprites.props.pad, pad.x, pad.y, clock.now * 0.3, 1, glow(0xb8c4ff, 0.3));
}

export function drawPickup(context: DrawContext, pickup: PickupState): void {
  if (!context.camera.sees(pickup, 200)) return;
  const at = { x: pickup.x, y: pickup.y + Math.sin(context.clock.now * 2.4 + pickup.id) * 3 };
  if (pickup.part) drawPart(context, at, pickup.part);
  else drawEmbers(context, at, pickup);
}

function drawPart(context: DrawContext, at: Vec, part: PartId): void {
  const { layers, sprites } = context;
  const colour = rgb(SLOT_COLOURS[PARTS[part].slot]);
  context.light(at, 200, colour, 0.5);
  context.shape(layers.trails, "glow", at, 140, glow(colour, 0.55));
  layers.bodies.sprite(sprites.props.capsule, at.x, at.y, 0, 1, solid(colour));
  layers.bodies.sprite(sprites.partIcons[part], at.x, at.y, 0, 1.12, solid(WHITE));
}

function drawEmbers(context: DrawContext, at: Vec, { id, embers }: PickupState): void {
  const { layers, sprites, clock } = context;
  const scale = Math.min(1.5, 0.6 + Math.sqrt(embers) * 0.13);
  const turning = 0.7 + 0.3 * Math.cos(clock.now * 4 + id);
  context.shape(layers.trails, "glow", at, 70 * scale, glow(FIRE_COLOUR, 0.7));
  layers.bodies.stretched(sprites.props.gem, at.x, at.y, 0, scale * turning, scale, solid(WHITE), 0);
}
