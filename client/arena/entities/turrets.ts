import { BUILD_REACH, TURRET_RADIUS, TURRETS, type TurretKind, turretRadius } from "../../../shared/content/turrets.ts";
import { pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { turretStats } from "../../../shared/sim/turrets/turret-stats.ts";
import type { TurretState } from "../../../shared/sim/world/entity-states.ts";
import { glow, mix, type Rgb, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import { DANGER, HEALTHY, sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import type { TurretView } from "../../match/entity-views.ts";
import { ActorView } from "./actor-view.ts";
import { drawSlowField } from "./slow-fields.ts";

/** The position and kind of a turret that the player is about to build. */
export interface Placement extends Vec {
  kind: TurretKind;
  valid: boolean;
}

export function createTurretView({ sprites }: DrawContext, turret: TurretState): ActorView {
  const base = turret.kind === "team-core" ? sprites.props.coreBase : (sprites.turretBases[0] as Frame);
  return new ActorView(base, turret, sideColour(turret.side), turretRadius(turret.kind));
}

export function drawTurret(context: DrawContext, actor: ActorView, turret: TurretView, highlighted: boolean): void {
  const { layers, sprites, clock } = context;
  const { cannon, slows } = TURRETS[turret.kind];
  const range = turret.range ?? turretStats(turret.kind, turret.level).range;
  const hostile = context.side !== null && turret.side !== context.side;
  actor.pose.frame = sprites.turretBases[turret.level - 1] ?? actor.pose.frame;
  const { x, y } = pointAlong(turret, turret.aim, -7 * actor.recoil(clock.now));
  actor.head = {
    frame: sprites.turretHeads[turret.kind],
    x,
    y,
    angle: cannon ? turret.aim : clock.now * 0.6,
    scale: 0.84 + turret.level * 0.06,
    flip: false,
  };
  if (!context.camera.sees(turret, range)) return;

  if (slows) drawSlowField(context, turret, range, turret.side, 0.7);
  if (highlighted) {
    drawRange(context, turret, range, WHITE);
    context.dashedRing(layers.top, turret, TURRET_RADIUS + 15, solid(WHITE), clock.now);
  }
  context.light(turret, 150, actor.colour, 0.4);
  context.shape(layers.trails, "glow", turret, 130, glow(actor.colour, 0.4));
  actor.draw(context, actor.pose, false);
  context.ring(layers.bodies, "line", turret, 19, 5, solid(actor.colour, actor.spawnProgress(clock.now) ** 2));
  // An enemy's turret has spikes, so that it differs by shape as well as colour.
  for (let spike = 0; hostile && spike < 4; spike++) {
    const angle = (spike * Math.PI) / 2;
    context.shape(layers.bodies, "chevron", pointAlong(turret, angle, 38), 14, solid(actor.colour), angle);
  }
  actor.draw(context, actor.head, false);
  if (turret.health < turret.maxHealth) {
    actor.drawHealth(context, 44, 46, turret.health / turret.maxHealth, hostile ? DANGER : HEALTHY);
  }
}

/** Draws a preview of the turret, its range, and the builder's reach. */
export function drawPlacement(context: DrawContext, placement: Placement, builder: Vec | null): void {
  const { layers, sprites } = context;
  if (builder) context.ring(layers.trails, "line", builder, BUILD_REACH, 6, solid(WHITE, 0.45));
  const { x, y, kind, valid } = placement;
  const colour = valid ? HEALTHY : DANGER;
  const tint = solid(mix(colour, WHITE, 0.5), 0.7);
  drawRange(context, placement, turretStats(kind, 1).range, colour);
  layers.top.sprite(sprites.turretBases[0] as Frame, x, y, 0, 1, tint, glow(colour, 0.2));
  layers.top.sprite(sprites.turretHeads[kind], x, y, Math.PI / 2, 0.9, tint, glow(colour, 0.2));
  if (!valid) context.shape(layers.top, "cross", placement, 76, solid(DANGER));
}

function drawRange(context: DrawContext, at: Vec, range: number, colour: Rgb): void {
  context.ring(context.layers.trails, "wave", at, range - 24, 60, glow(colour, 0.14));
  context.dashedRing(context.layers.effects, at, range, solid(colour, 0.8), context.clock.now * 0.08);
}
