import type { Vec } from "../../../shared/core/vector.ts";
import { CORE_RADIUS } from "../../../shared/maps/arena-map.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import { DANGER } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { FIRE_COLOUR } from "../../effects/particle-styles.ts";

/** `hitFlash` is 1 just after a hit, and falls to 0. */
export function drawCore(context: DrawContext, core: Vec, health: number, hitFlash: number): void {
  if (!context.camera.sees(core, 700)) return;
  const { layers, sprites, clock } = context;
  const colour = mix(DANGER, FIRE_COLOUR, health * 2);
  const pulse = health > 0 ? 0.85 + 0.15 * Math.sin(clock.now * (health < 0.3 ? 7 : 2)) : 0;
  const flash = glow(WHITE, hitFlash * context.flashStrength * 0.8);
  context.light(core, 700, colour, pulse);
  context.shape(layers.trails, "glow", core, 340, glow(colour, 0.55 * pulse));
  layers.bodies.sprite(
    sprites.props.coreBase,
    core.x,
    core.y,
    clock.now * 0.12,
    1,
    solid(health > 0 ? WHITE : 0x555566),
    flash,
  );
  if (health <= 0) return;
  layers.bodies.sprite(
    sprites.props.coreCrystal,
    core.x,
    core.y + Math.sin(clock.now * 1.5) * 3,
    0,
    0.9,
    solid(WHITE),
    flash,
  );
  context.shape(layers.bodies, "flare", core, 170 * pulse, glow(0xffd88a, 0.5), Math.PI / 4);
  const gauge = CORE_RADIUS + 24;
  context.ring(layers.bodies, "line", core, gauge, 13, solid(0x05030a, 0.6));
  context.ring(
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
