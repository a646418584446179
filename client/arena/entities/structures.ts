import { TURRET_RADIUS } from "../../../shared/content/turrets.ts";
import type { Vec } from "../../../shared/core/vector.ts";
import { distance, pointAlong } from "../../../shared/core/vector.ts";
import { turretStats } from "../../../shared/sim/turrets/turret-stats.ts";
import { glow, mix, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import type { TurretView } from "../../match/entity-views.ts";
import type { ActorView } from "./actor-view.ts";

/** An enemy structure's range fades in over this distance, as the player comes near it. */
const RANGE_FADE_PX = 220;

/** Draws a sentry or a team's core, with a ring for its health and a bubble while it is shielded. */
export function drawStructure(context: DrawContext, actor: ActorView, turret: TurretView, pilot: Vec | null): void {
  const { layers, sprites, clock } = context;
  const { pose, radius, colour } = actor;
  const isCore = turret.kind === "team-core";
  const range = turret.range ?? turretStats(turret.kind, turret.level).range;
  if (isCore) pose.angle = clock.now * 0.12;
  else Object.assign(pose, { frame: sprites.turretBases.at(-1) as Frame, scale: radius / TURRET_RADIUS });
  actor.head = {
    ...pointAlong(turret, turret.aim, isCore ? 0 : -9 * actor.recoil(clock.now)),
    frame: isCore ? sprites.props.coreCrystal : sprites.turretHeads[turret.kind],
    angle: isCore ? 0 : turret.aim,
    scale: isCore ? 0.9 : pose.scale,
    flip: false,
  };
  if (!context.camera.sees(turret, Math.max(range, 700))) return;

  const nearness = pilot && turret.side !== context.side ? 1 - (distance(pilot, turret) - range) / RANGE_FADE_PX : 0;
  if (nearness > 0 && range > 0)
    context.dashedRing(layers.effects, turret, range, solid(colour, 0.6 * Math.min(1, nearness)), clock.now * 0.08);
  context.light(turret, radius * 11, colour, 0.7);
  context.shape(layers.trails, "glow", turret, radius * 6, glow(colour, 0.5));
  actor.draw(context, pose, false);
  actor.draw(context, actor.head, false);
  if (isCore) context.shape(layers.bodies, "flare", turret, 190, glow(colour, 0.8), Math.PI / 4);
  const health = turret.health / turret.maxHealth;
  context.ring(layers.bodies, "line", turret, radius + 20, 13, solid(0x05030a, 0.6));
  context.ring(layers.bodies, "line", turret, radius + 20, 8, solid(colour), -Math.PI / 2, health * 2 * Math.PI);
  if (turret.shielded)
    context.shape(layers.effects, "bubble", turret, radius * 2 + 84, glow(mix(colour, WHITE, 0.4), 0.7), clock.now);
}
