import { isBoss } from "../../../shared/content/bosses.ts";
import { CREATURES } from "../../../shared/content/creatures.ts";
import { CAVERN } from "../../../shared/content/sides.ts";
import { clamp, length, lerpAngle } from "../../../shared/core/vector.ts";
import { type CreatureState, isUnderground } from "../../../shared/sim/world/entity-states.ts";
import { glow, rgb, solid } from "../../art/colour.ts";
import { SKINS } from "../../art/creature-skins.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import { DANGER, HEALTHY, sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { ActorView } from "./actor-view.ts";
import { BOSS_COLOURS } from "./bosses.ts";

/** Below this speed a bat's ghosts would overlap and hide it. */
const MIN_GHOST_SPEED = 200;
/** Frames a second, as the prism opens or shuts. */
const PRISM_FRAME_RATE = 12;

export function createCreatureView({ sprites }: DrawContext, creature: CreatureState): ActorView {
  const { variant, radius, body } = CREATURES[creature.kind];
  const actor = new ActorView(
    sprites.creatures[creature.kind].moving[0] as Frame,
    creature,
    isBoss(creature.kind) ? BOSS_COLOURS[creature.kind] : rgb(SKINS[variant].hide),
    radius,
  );
  if (creature.side !== CAVERN && !isBoss(creature.kind)) actor.dye = sideColour(creature.side);
  actor.animationFrame = creature.id * 2.3;
  if (body === "crawler") actor.pose.angle = creature.facing;
  return actor;
}

export function drawCreature(context: DrawContext, actor: ActorView, creature: CreatureState): void {
  const { radius } = CREATURES[creature.kind];
  animate(context, actor, creature);
  const seen = context.camera.sees(creature, radius * 6);
  const swooping = creature.activity === "diving" && length(actor.velocity.x, actor.velocity.y) > MIN_GHOST_SPEED;
  actor.drawGhosts(context, seen && swooping, actor.colour);
  if (!seen) return;

  if (creature.side !== CAVERN) drawTeamRing(context, creature, radius);
  if (!isUnderground(creature)) actor.draw(context, actor.pose, creature.slowed);
  if (creature.health < creature.maxHealth) {
    const below = isBoss(creature.kind) ? radius * 1.7 : radius + 12;
    const colour = creature.side === context.side ? HEALTHY : DANGER;
    actor.drawHealth(context, below, radius * 2, creature.health / creature.maxHealth, colour);
  }
}

/** An enemy's ring is dashed, so that it differs by shape as well as colour. */
function drawTeamRing(context: DrawContext, creature: CreatureState, radius: number): void {
  const { trails } = context.layers;
  const colour = sideColour(creature.side);
  context.shape(trails, "glow", creature, radius * 5, glow(colour, 0.55));
  if (creature.side === context.side) context.ring(trails, "line", creature, radius + 8, 4, solid(colour, 0.8));
  else context.dashedRing(trails, creature, radius + 8, solid(colour), context.clock.now);
}

function animate({ clock, sprites }: DrawContext, actor: ActorView, creature: CreatureState): void {
  const { pose, velocity } = actor;
  const { activity, facing, kind } = creature;
  const { moving, roosting, scale } = sprites.creatures[kind];
  const { body } = CREATURES[kind];
  actor.moveTo(creature, clock.elapsed);
  if (body === "crawler") {
    actor.animationFrame += (clock.elapsed * length(velocity.x, velocity.y)) / (5 * scale);
    pose.angle = lerpAngle(pose.angle, facing, 1 - Math.exp(-12 * clock.elapsed));
  } else if (body === "prism") {
    const opening = activity === "exposed" ? 1 : -1;
    actor.animationFrame = clamp(
      actor.animationFrame + opening * clock.elapsed * PRISM_FRAME_RATE,
      0,
      moving.length - 1,
    );
    pose.angle += clock.elapsed * (activity === "winding-up" || activity === "sweeping" ? 5 : 0.6);
  } else if (body === "burrower") {
    actor.animationFrame += clock.elapsed * (activity === "winding-up" ? 14 : 6);
    pose.angle = lerpAngle(pose.angle, facing, 1 - Math.exp(-8 * clock.elapsed));
  } else {
    const fast = activity === "diving" || activity === "winding-up";
    actor.animationFrame +=
      clock.elapsed * (body === "mother" ? 10 : 20) * (fast ? 1.7 : 1) * (creature.slowed ? 0.5 : 1);
    pose.angle = clamp(velocity.x / 900, -0.55, 0.55);
    pose.flip = body === "bat" && velocity.x < -1;
  }
  pose.frame = moving[Math.floor(actor.animationFrame) % moving.length] as Frame;
  if (activity === "roosting" && roosting) {
    pose.frame = roosting;
    pose.angle = Math.sin(clock.now * 1.6 + creature.id) * 0.07;
  }
  pose.scale = scale * (1 + (actor.hitFlash(clock.now) * 3) / actor.radius);
}
