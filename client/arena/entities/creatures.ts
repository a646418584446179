import { CREATURES } from "../../../shared/content/creatures.ts";
import type { Weapon } from "../../../shared/content/parts.ts";
import { CircleCast } from "../../../shared/core/circle-cast.ts";
import { clamp, length, lerpAngle, pointAlong } from "../../../shared/core/vector.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { terrainOf } from "../../../shared/maps/terrain.ts";
import { muzzlesOf } from "../../../shared/sim/weapons/weapon.ts";
import type { CreatureState } from "../../../shared/sim/world/entity-states.ts";
import { glow, rgb, solid } from "../../art/colour.ts";
import { SKINS } from "../../art/creature-skins.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import { DANGER } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { ActorView } from "./actor-view.ts";

const TELEGRAPH_LENGTH = 560;
/** Below this speed a bat's ghosts would overlap and hide it. */
const MIN_GHOST_SPEED = 200;
const cast = new CircleCast();

export function createCreatureView({ sprites }: DrawContext, creature: CreatureState): ActorView {
  const { variant, radius, body } = CREATURES[creature.kind];
  const actor = new ActorView(
    sprites.creatures[creature.kind].moving[0] as Frame,
    creature,
    rgb(SKINS[variant].hide),
    radius,
  );
  actor.animationFrame = creature.id * 2.3;
  if (body === "crawler") actor.pose.angle = creature.facing;
  return actor;
}

export function drawCreature(context: DrawContext, actor: ActorView, creature: CreatureState, map: ArenaMap): void {
  const { body, radius } = CREATURES[creature.kind];
  animate(context, actor, creature);
  const seen = context.camera.sees(creature, radius * 6);
  const swooping = creature.activity === "diving" && length(actor.velocity.x, actor.velocity.y) > MIN_GHOST_SPEED;
  actor.drawGhosts(context, seen && swooping, actor.colour);
  if (creature.attack) drawTelegraph(context, creature, creature.attack, map);
  if (!seen) return;

  if (body === "mother") context.light(creature, 420, 0xff5a7a, 0.7);
  actor.draw(context, actor.pose, creature.slowed);
  if (creature.health < creature.maxHealth) {
    const below = body === "mother" ? radius * 1.7 : radius + 12;
    actor.drawHealth(context, below, radius * 2, creature.health / creature.maxHealth, DANGER);
  }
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

/** Shows the line of each upcoming shot, up to the first wall, with arrows moving along it. */
function drawTelegraph(context: DrawContext, creature: CreatureState, attack: Weapon, map: ArenaMap): void {
  const { layers, clock } = context;
  const { radius } = CREATURES[creature.kind];
  context.shape(layers.trails, "glow", creature, radius * 6, glow(DANGER, 0.7));
  for (const muzzle of muzzlesOf(attack)) {
    const angle = creature.facing + muzzle.angle;
    const start = pointAlong(pointAlong(creature, creature.facing + Math.PI / 2, muzzle.aside), angle, radius / 2);
    cast.reset(start.x, start.y, Math.cos(angle) * TELEGRAPH_LENGTH, Math.sin(angle) * TELEGRAPH_LENGTH, 0);
    const open = terrainOf(map).sweep(cast).fraction;
    const end = pointAlong(start, angle, TELEGRAPH_LENGTH * open);
    context.line(layers.trails, "line", start, end, 36, solid(DANGER, 0.36), solid(DANGER, 0.36 * (1 - open)));
    for (let fraction = 0.1 + ((clock.now * 3) % 1) / 5; fraction < open; fraction += 1 / 5) {
      context.shape(
        layers.top,
        "chevron",
        pointAlong(start, angle, fraction * TELEGRAPH_LENGTH),
        22,
        solid(DANGER, 1 - fraction),
        angle,
      );
    }
  }
}
