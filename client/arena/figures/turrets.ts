import { BUILD_REACH, TURRET_RADIUS, TURRETS, type TurretKind } from "../../../shared/content/turrets.ts";
import { pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { turretStats } from "../../../shared/sim/turrets/turret-stats.ts";
import type { TurretState } from "../../../shared/sim/world/entity-states.ts";
import { glow, mix, type Rgb, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sheet.ts";
import { type Brush, colourOf, DANGER, HEALTHY } from "../brush.ts";
import { drawSlowField } from "./fields.ts";
import { Figure } from "./figure.ts";

/** Where the player is thinking of building. */
export interface Placement extends Vec {
  kind: TurretKind;
  valid: boolean;
}

export function turretFigure({ sprites }: Brush, turret: TurretState): Figure {
  return new Figure(sprites.turretBases[0] as Frame, turret, colourOf(turret.side), TURRET_RADIUS);
}

export function drawTurret(brush: Brush, figure: Figure, turret: TurretState, highlighted: boolean): void {
  const { layers, sprites, clock } = brush;
  const { cannon, slows } = TURRETS[turret.kind];
  const { range } = turretStats(turret.kind, turret.level);
  const hostile = brush.side !== null && turret.side !== brush.side;
  figure.pose.frame = sprites.turretBases[turret.level - 1] ?? figure.pose.frame;
  figure.head = {
    ...pointAlong(turret, turret.aim, -7 * figure.recoil(clock.now)),
    frame: sprites.turretHeads[turret.kind],
    angle: cannon ? turret.aim : clock.now * 0.6,
    scale: 0.84 + turret.level * 0.06,
    flip: false,
  };
  if (!brush.camera.sees(turret, range)) return;

  if (slows) drawSlowField(brush, turret, range, turret.side, 0.7);
  if (highlighted) {
    drawRange(brush, turret, range, WHITE);
    brush.dashedRing(layers.top, turret, TURRET_RADIUS + 15, solid(WHITE), clock.now);
  }
  brush.light(turret, 150, figure.colour, 0.4);
  brush.glyph(layers.wakes, "glow", turret, 130, glow(figure.colour, 0.4));
  figure.draw(brush, figure.pose, false);
  brush.ring(layers.bodies, "line", turret, 19, 5, solid(figure.colour, figure.presence(clock.now) ** 2));
  // An enemy's turret has thorns, so that colour isn't the only warning.
  for (let thorn = 0; hostile && thorn < 4; thorn++) {
    const angle = (thorn * Math.PI) / 2;
    brush.glyph(layers.bodies, "chevron", pointAlong(turret, angle, 38), 14, solid(figure.colour), angle);
  }
  figure.draw(brush, figure.head, false);
  if (turret.health < turret.maxHealth) {
    figure.drawHealth(brush, 44, 46, turret.health / turret.maxHealth, hostile ? DANGER : HEALTHY);
  }
}

/** The turret's ghost and range, and how far from itself the builder can put it. */
export function drawPlacement(brush: Brush, placement: Placement, builder: Vec | null): void {
  const { layers, sprites } = brush;
  if (builder) brush.ring(layers.wakes, "line", builder, BUILD_REACH, 6, solid(WHITE, 0.45));
  const { x, y, kind, valid } = placement;
  const colour = valid ? HEALTHY : DANGER;
  const tint = solid(mix(colour, WHITE, 0.5), 0.7);
  drawRange(brush, placement, turretStats(kind, 1).range, colour);
  layers.top.sprite(sprites.turretBases[0] as Frame, x, y, 0, 1, tint, glow(colour, 0.2));
  layers.top.sprite(sprites.turretHeads[kind], x, y, Math.PI / 2, 0.9, tint, glow(colour, 0.2));
  if (!valid) brush.glyph(layers.top, "cross", placement, 76, solid(DANGER));
}

function drawRange(brush: Brush, at: Vec, range: number, colour: Rgb): void {
  brush.ring(brush.layers.wakes, "wave", at, range - 24, 60, glow(colour, 0.14));
  brush.dashedRing(brush.layers.effects, at, range, solid(colour, 0.8), brush.clock.now * 0.08);
}
