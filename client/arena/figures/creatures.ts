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
import type { Frame } from "../../art/sheet.ts";
import { type Brush, DANGER } from "../brush.ts";
import { Figure } from "./figure.ts";

const TELEGRAPH_REACH = 560;
/** Any slower, and a bat's ghosts would pile up and hide it. */
const SWOOP_SPEED = 200;
const cast = new CircleCast();

export function creatureFigure({ sprites }: Brush, creature: CreatureState): Figure {
  const { variant, radius, body } = CREATURES[creature.kind];
  const figure = new Figure(
    sprites.creatures[creature.kind].moving[0] as Frame,
    creature,
    rgb(SKINS[variant].hide),
    radius,
  );
  figure.stride = creature.id * 2.3;
  if (body === "crawler") figure.pose.angle = creature.facing;
  return figure;
}

export function drawCreature(brush: Brush, figure: Figure, creature: CreatureState, map: ArenaMap): void {
  const { body, radius } = CREATURES[creature.kind];
  animate(brush, figure, creature);
  const seen = brush.camera.sees(creature, radius * 6);
  const swooping = creature.activity === "diving" && length(figure.velocity.x, figure.velocity.y) > SWOOP_SPEED;
  figure.drawGhosts(brush, seen && swooping, figure.colour);
  if (creature.attack) drawTelegraph(brush, creature, creature.attack, map);
  if (!seen) return;

  if (body === "mother") brush.light(creature, 420, 0xff5a7a, 0.7);
  figure.draw(brush, figure.pose, creature.slowed);
  if (creature.health < creature.maxHealth) {
    const below = body === "mother" ? radius * 1.7 : radius + 12;
    figure.drawHealth(brush, below, radius * 2, creature.health / creature.maxHealth, DANGER);
  }
}

function animate({ clock, sprites }: Brush, figure: Figure, creature: CreatureState): void {
  const { pose, velocity } = figure;
  const { activity, facing, kind } = creature;
  const { moving, roosting, scale } = sprites.creatures[kind];
  const { body } = CREATURES[kind];
  figure.moveTo(creature, clock.elapsed);
  if (body === "crawler") {
    figure.stride += (clock.elapsed * length(velocity.x, velocity.y)) / (5 * scale);
    pose.angle = lerpAngle(pose.angle, facing, 1 - Math.exp(-12 * clock.elapsed));
  } else {
    const hurried = activity === "diving" || activity === "winding-up";
    figure.stride += clock.elapsed * (body === "mother" ? 10 : 20) * (hurried ? 1.7 : 1) * (creature.slowed ? 0.5 : 1);
    pose.angle = clamp(velocity.x / 900, -0.55, 0.55);
    pose.flip = body === "bat" && velocity.x < -1;
  }
  pose.frame = moving[Math.floor(figure.stride) % moving.length] as Frame;
  if (activity === "roosting" && roosting) {
    pose.frame = roosting;
    pose.angle = Math.sin(clock.now * 1.6 + creature.id) * 0.07;
  }
  pose.scale = scale * (1 + (figure.sting(clock.now) * 3) / figure.radius);
}

/** A lane for each shot to come, as far as the first rock, with arrows running along it. */
function drawTelegraph(brush: Brush, creature: CreatureState, attack: Weapon, map: ArenaMap): void {
  const { layers, clock } = brush;
  const { radius } = CREATURES[creature.kind];
  brush.glyph(layers.wakes, "glow", creature, radius * 6, glow(DANGER, 0.7));
  for (const muzzle of muzzlesOf(attack)) {
    const angle = creature.facing + muzzle.angle;
    const start = pointAlong(pointAlong(creature, creature.facing + Math.PI / 2, muzzle.aside), angle, radius / 2);
    cast.reset(start.x, start.y, Math.cos(angle) * TELEGRAPH_REACH, Math.sin(angle) * TELEGRAPH_REACH, 0);
    const open = terrainOf(map).sweep(cast).fraction;
    const end = pointAlong(start, angle, TELEGRAPH_REACH * open);
    brush.line(layers.wakes, "line", start, end, 36, solid(DANGER, 0.36), solid(DANGER, 0.36 * (1 - open)));
    for (let share = 0.1 + ((clock.now * 3) % 1) / 5; share < open; share += 1 / 5) {
      brush.glyph(
        layers.top,
        "chevron",
        pointAlong(start, angle, share * TELEGRAPH_REACH),
        22,
        solid(DANGER, 1 - share),
        angle,
      );
    }
  }
}
