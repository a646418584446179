// What a boss shows besides its sprite: its warnings, its lasers, its second phase and the ground that it digs through.
import type { BossKind } from "../../../shared/content/bosses.ts";
import { CREATURES } from "../../../shared/content/creatures.ts";
import { pointAlong } from "../../../shared/core/vector.ts";
import { terrainOf } from "../../../shared/maps/terrain.ts";
import { isInSecondPhase } from "../../../shared/sim/bosses/phase.ts";
import { sweepRays, sweepWeaponOf } from "../../../shared/sim/bosses/strike-shape.ts";
import { type CreatureState, isUnderground } from "../../../shared/sim/world/entity-states.ts";
import { glow, type Rgb, solid, WHITE } from "../../art/colour.ts";
import { DANGER } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { CHIP, FIRE_COLOUR, MOTE, SMOKE } from "../../effects/particle-styles.ts";
import type { Particles } from "../../effects/particles.ts";
import type { View } from "../../match/view.ts";
import { drawRay } from "./rays.ts";
import { drawTelegraph } from "./telegraphs.ts";

export const BOSS_COLOURS: Record<BossKind, Rgb> = { "brood-mother": 0xff5a7a, prism: 0x8fd8ff, burrower: 0xe0a050 };
const EXPOSED_COLOUR = 0xffd24a;
const EARTH = 0x9a7048;
const MOUND_STONES = 14;
const RAGE_FLAMES = 12;

function drawLasers(context: DrawContext, particles: Particles, boss: CreatureState, { map, tick }: View): void {
  const { strike, id, side } = boss;
  const weapon = sweepWeaponOf(boss);
  if (!strike || !weapon || tick < strike.beginsAt || tick > strike.endsAt) return;
  sweepRays(terrainOf(map), boss, weapon, strike, tick).forEach(({ points, hit }, muzzle) => {
    const onRock = hit && { target: 0, normal: Math.atan2(hit.normal.y, hit.normal.x) };
    drawRay(context, particles, { kind: "laser", by: id, muzzle, side, parts: [], points, growth: 1.4, hit: onRock });
  });
}

/** Heaving stones, with a trail of dust. */
function drawMound(context: DrawContext, particles: Particles, boss: CreatureState, radius: number): void {
  const { layers, clock } = context;
  context.shape(layers.trails, "glow", boss, radius * 3, glow(FIRE_COLOUR, 0.55));
  for (let stone = 0; stone < MOUND_STONES; stone++) {
    const rise = (clock.now * 1.6 + stone * 0.618) % 1;
    const at = pointAlong(boss, stone * 2.4, radius * (0.15 + rise * 0.8));
    context.shape(layers.trails, "chip", at, 36 * Math.sin(rise * Math.PI), solid(EARTH), stone + rise * 2);
  }
  const steps = clock.steps.length;
  particles.burst(SMOKE, boss, { count: steps * 0.3, size: radius * 1.6, speed: 90, colour: EARTH });
  particles.burst(CHIP, boss, { count: steps * 0.4, size: 10, speed: 340, colour: EARTH });
}

/** A crown of flames, so that the second phase differs in shape and not only in colour. */
function drawRage(context: DrawContext, particles: Particles, boss: CreatureState, radius: number): void {
  const { layers, clock } = context;
  for (let flame = 0; flame < RAGE_FLAMES; flame++) {
    const angle = (flame * 2 * Math.PI) / RAGE_FLAMES + clock.now * 0.5;
    const size = radius * (1.15 + 0.2 * Math.sin(clock.now * 9 + flame * 2.4));
    context.shape(layers.trails, "flame", pointAlong(boss, angle, radius * 1.35), size, glow(FIRE_COLOUR, 0.8), angle);
  }
  particles.burst(MOTE, boss, { count: clock.steps.length * 0.3, size: 16, speed: radius * 7, colour: DANGER });
}

export function drawBossEffects(
  context: DrawContext,
  particles: Particles,
  boss: CreatureState,
  kind: BossKind,
  view: View,
): void {
  const { radius } = CREATURES[kind];
  drawTelegraph(context, terrainOf(view.map), boss, view.tick);
  drawLasers(context, particles, boss, view);
  if (!context.camera.sees(boss, radius * 6)) return;
  context.light(boss, 420, BOSS_COLOURS[kind], 0.7);
  if (isUnderground(boss)) drawMound(context, particles, boss, radius);
  else if (isInSecondPhase(boss)) drawRage(context, particles, boss, radius);
  if (boss.activity === "exposed") {
    context.light(boss, 520, EXPOSED_COLOUR, 0.8);
    context.dashedRing(context.layers.top, boss, radius * 2.2, solid(EXPOSED_COLOUR), context.clock.now);
  } else if (kind === "prism") {
    context.shape(context.layers.effects, "bubble", boss, radius * 3.1, glow(WHITE, 0.45), context.clock.now * 0.3);
  }
}
