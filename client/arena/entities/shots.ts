import { SHOTS } from "../../../shared/content/shots.ts";
import { pointAlong } from "../../../shared/core/vector.ts";
import { glow, type Rgb, solid, WHITE } from "../../art/colour.ts";
import { SHAPE_SIZE } from "../../art/effect-art.ts";
import { sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { FIRE_COLOUR, SMOKE } from "../../effects/particle-styles.ts";
import type { Particles } from "../../effects/particles.ts";
import { type DetachedTrails, type TrailStyle, TrailView } from "../../effects/trail-view.ts";
import { direction } from "../../gpu/direction.ts";
import type { ShotView } from "../../match/view.ts";
import { FrameCache } from "./frame-cache.ts";
import { marksOf } from "./part-marks.ts";

const PLAIN_TRAIL: TrailStyle = {
  resolution: 5,
  maxPoints: 100,
  lifetime: 0.14,
  offset: 0,
  width: 17,
  startColour: WHITE,
  stride: 4,
  curved: true,
};
/** Longer, so that the curved path of a motion part is visible. */
const CURVED_TRAIL: TrailStyle = { ...PLAIN_TRAIL, lifetime: 0.26, stride: 1 };
const ROCKET_TRAIL: TrailStyle = {
  ...PLAIN_TRAIL,
  lifetime: 0.34,
  offset: 11,
  width: 20,
  startColour: 0xffc85a,
  stride: 2,
};
/**
 * With this many shots on screen, trails hide the combat and lower the frame rate, so other players' shots get a short
 * streak instead. The two thresholds prevent flicker between the styles.
 */
const CROWD = { begins: 300, ends: 220 };
const STREAK_SECONDS = 0.08;
const MAX_LIGHTS = 48;
const MARGIN = 100;
const HOSTILE = { scale: 1.1, tint: solid(WHITE), strength: 1 };
const FRIENDLY = { scale: 0.9, tint: solid(WHITE, 0.7), strength: 0.8 };

/** Projectiles. Those that can hurt the player are larger, solid, and drawn over every effect. */
export class ShotRenderer {
  private readonly trails = new FrameCache<TrailView>();
  private readonly context: DrawContext;
  private readonly particles: Particles;
  private readonly detachedTrails: DetachedTrails;
  private crowded = false;

  constructor(context: DrawContext, particles: Particles, detachedTrails: DetachedTrails) {
    this.context = context;
    this.particles = particles;
    this.detachedTrails = detachedTrails;
  }

  /** `own` is the id of the player's ship. */
  draw(shots: readonly ShotView[], own: number | undefined): void {
    const { context } = this;
    let seen = 0;
    for (const shot of shots) {
      if (!context.camera.seesPoint(shot.x, shot.y, MARGIN)) continue;
      const colour = sideColour(shot.side);
      if (this.crowded && shot.by !== own) this.drawStreak(shot, colour);
      else this.drawTrail(shot, colour);
      this.drawBody(shot, colour);
      if (seen++ < MAX_LIGHTS) context.light(shot, 120, colour, 0.3 * shot.scale);
    }
    this.crowded = seen > (this.crowded ? CROWD.ends : CROWD.begins);
    this.trails.sweep((trail) => this.detachedTrails.add(trail));
  }

  private drawBody(shot: ShotView, colour: Rgb): void {
    const { context } = this;
    const hostile = shot.side !== context.side;
    const layer = hostile ? context.layers.top : context.layers.effects;
    const { scale, tint, strength } = hostile ? HOSTILE : FRIENDLY;
    const size = shot.scale * scale;
    const tinted = glow(colour, strength);
    const marks = marksOf(context, shot.parts);
    for (let index = 0; index < marks.length; index++) {
      const mark = marks[index] as (typeof marks)[number];
      const fill = mark.colour === null ? tinted : glow(mark.colour, strength);
      layer.sprite(
        mark.frame,
        shot.x,
        shot.y,
        shot.angle + mark.spin * context.clock.now,
        size * mark.scale,
        tint,
        fill,
      );
    }
    layer.sprite(context.sprites.shots[shot.kind], shot.x, shot.y, shot.angle, size, tint, tinted);
  }

  private drawStreak({ x, y, angle, kind, scale }: ShotView, colour: Rgb): void {
    const { layers, sprites } = this.context;
    const half = (SHOTS[kind].speed * STREAK_SECONDS * scale) / 2 + 8;
    const along = (-2 * half) / SHAPE_SIZE;
    const heading = direction.at(angle);
    layers.trails.stretched(
      sprites.shapes.flame,
      x - heading.x * half,
      y - heading.y * half,
      angle,
      along,
      0.5,
      glow(colour, 0.7),
      0,
    );
  }

  private drawTrail(shot: ShotView, colour: Rgb): void {
    const { context, trails } = this;
    const style =
      SHOTS[shot.kind].flight === "rocket" ? ROCKET_TRAIL : shot.parts.length > 0 ? CURVED_TRAIL : PLAIN_TRAIL;
    const trail = trails.use(shot.id) ?? trails.add(shot.id, new TrailView(style, colour, shot));
    trail.follow(context.clock, shot, shot.angle);
    trail.draw(context, shot.scale * (shot.side === context.side ? 0.65 : 0.85));
    if (shot.kind !== "rocket") return;
    const tail = pointAlong(shot, shot.angle, -25);
    context.shape(context.layers.effects, "flame", tail, 28 * shot.scale, glow(FIRE_COLOUR, 1), shot.angle + Math.PI);
    this.particles.burst(SMOKE, tail, {
      count: context.clock.steps.length * 0.4,
      size: 30,
      speed: 40,
      colour: 0x6c6078,
    });
  }
}
