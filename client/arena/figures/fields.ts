// Places to keep out of: slow fields, and spots where a creature is about to appear.
import { CREATURES } from "../../../shared/content/creatures.ts";
import type { Side } from "../../../shared/content/sides.ts";
import { clamp, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import type { SlowFieldState, SpawnWarningState } from "../../../shared/sim/world/entity-states.ts";
import { glow, mix, solid } from "../../art/colour.ts";
import { FROST_COLOUR } from "../../effects/particle-styles.ts";
import { type Brush, colourOf, DANGER } from "../brush.ts";

const THAW_TICKS = 18;

export function drawFrost(brush: Brush, field: SlowFieldState, tick: number): void {
  if (!brush.camera.sees(field, field.radius)) return;
  drawSlowField(brush, field, field.radius, field.side, clamp((field.endsAt - tick) / THAW_TICKS, 0, 1));
}

export function drawSlowField(brush: Brush, at: Vec, radius: number, side: Side, strength: number): void {
  const { floor } = brush.layers;
  const bold = strength * (side === brush.side ? 0.6 : 1);
  brush.light(at, radius * 1.8, 0x3c78ff, 0.35 * bold);
  brush.ring(floor, "wave", at, radius - 18, 44, glow(0x3c82ff, 0.22 * bold));
  brush.ring(floor, "line", at, radius, 3, glow(mix(FROST_COLOUR, colourOf(side), 0.5), 0.28 * bold));
  for (let flake = 0; flake < radius / 26; flake++) {
    const share = 0.3 + ((flake * 0.618) % 1) * 0.6;
    const angle = at.x + flake * 2.4 + (brush.clock.now * 0.2) / share;
    brush.glyph(
      floor,
      "flake",
      pointAlong(at, angle, radius * share),
      12 + (flake % 3) * 4,
      glow(FROST_COLOUR, 0.45 * bold),
      angle * 3,
    );
  }
}

export function drawWarning(brush: Brush, warning: SpawnWarningState, tick: number): void {
  const radius = CREATURES[warning.kind].radius + 12;
  if (!brush.camera.sees(warning, radius * 3)) return;
  const { effects } = brush.layers;
  const due = clamp((tick - warning.beganAt) / (warning.endsAt - warning.beganAt || 1), 0, 1);
  brush.light(warning, radius * 5, DANGER, 0.25 + due * 0.4);
  brush.dashedRing(effects, warning, radius * (1.9 - due * 0.7), glow(DANGER, 0.3 + due * 0.5), due * 2);
  brush.ring(effects, "line", warning, radius, 6, solid(DANGER), -Math.PI / 2, due * 2 * Math.PI);
  brush.glyph(effects, "alert", warning, radius, solid(0xffd6d0));
}
