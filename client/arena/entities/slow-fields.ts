import type { Side } from "../../../shared/content/sides.ts";
import { clamp, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import type { SlowFieldState } from "../../../shared/sim/world/entity-states.ts";
import { glow, mix } from "../../art/colour.ts";
import { sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { FROST_COLOUR } from "../../effects/particle-styles.ts";

const FADE_TICKS = 18;

export function drawFrost(context: DrawContext, field: SlowFieldState, tick: number): void {
  if (!context.camera.sees(field, field.radius)) return;
  drawSlowField(context, field, field.radius, field.side, clamp((field.endsAt - tick) / FADE_TICKS, 0, 1));
}

export function drawSlowField(context: DrawContext, at: Vec, radius: number, side: Side, strength: number): void {
  const { floor } = context.layers;
  const intensity = strength * (side === context.side ? 0.6 : 1);
  context.light(at, radius * 1.8, 0x3c78ff, 0.35 * intensity);
  context.ring(floor, "wave", at, radius - 18, 44, glow(0x3c82ff, 0.22 * intensity));
  context.ring(floor, "line", at, radius, 3, glow(mix(FROST_COLOUR, sideColour(side), 0.5), 0.28 * intensity));
  for (let flake = 0; flake < radius / 26; flake++) {
    const fraction = 0.3 + ((flake * 0.618) % 1) * 0.6;
    const angle = at.x + flake * 2.4 + (context.clock.now * 0.2) / fraction;
    context.shape(
      floor,
      "flake",
      pointAlong(at, angle, radius * fraction),
      12 + (flake % 3) * 4,
      glow(FROST_COLOUR, 0.45 * intensity),
      angle * 3,
    );
  }
}
