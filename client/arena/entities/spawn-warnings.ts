import { CREATURES } from "../../../shared/content/creatures.ts";
import { clamp } from "../../../shared/core/vector.ts";
import type { SpawnWarningState } from "../../../shared/sim/world/entity-states.ts";
import { glow, solid } from "../../art/colour.ts";
import { DANGER } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";

export function drawWarning(context: DrawContext, warning: SpawnWarningState, tick: number): void {
  const radius = CREATURES[warning.kind].radius + 12;
  if (!context.camera.sees(warning, radius * 3)) return;
  const { effects } = context.layers;
  const progress = clamp((tick - warning.beganAt) / (warning.endsAt - warning.beganAt || 1), 0, 1);
  context.light(warning, radius * 5, DANGER, 0.25 + progress * 0.4);
  context.dashedRing(
    effects,
    warning,
    radius * (1.9 - progress * 0.7),
    glow(DANGER, 0.3 + progress * 0.5),
    progress * 2,
  );
  context.ring(effects, "line", warning, radius, 6, solid(DANGER), -Math.PI / 2, progress * 2 * Math.PI);
  context.shape(effects, "alert", warning, radius, solid(0xffd6d0));
}
