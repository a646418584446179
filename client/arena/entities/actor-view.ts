import { lerp, type Vec } from "../../../shared/core/vector.ts";
import { glow, mix, type Rgb, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sprite-sheet.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import { drawDissolving } from "../../effects/dissolves.ts";
import { Ghosts } from "../../effects/ghosts.ts";
import type { TrailView } from "../../effects/trail-view.ts";
import type { Pose } from "../../gpu/quad-batch.ts";

const SLOW_TINT: Rgb = 0x6699ff;
/** Multiplying alone would turn a red creature black, so some of the blue is added too. */
const SLOW_FILL = glow(SLOW_TINT, 0.28);
const GHOSTS = { rate: 10, lifetime: 0.5 };
const GHOST_OPACITY = 0.5;
const FLASH_SECONDS = 0.12;
/** The minimum seconds between flashes, so that an actor under constant fire blinks instead of staying white. */
const FLASH_INTERVAL = 0.22;
const RECOIL_SECONDS = 0.12;
const SPAWN_SECONDS = 0.45;

/** The visual state of one ship, creature or turret: pose, spawn effect, hit flash, recoil and ghosts. */
export class ActorView {
  /** Its main sprite. A turret also has a head. */
  readonly pose: Pose;
  head: Pose | null = null;
  trail: TrailView | null = null;
  /** A colour that replaces most of the sprite's own. */
  dye: Rgb | null = null;
  /** Smoothed, in px/s. */
  readonly velocity: Vec = { x: 0, y: 0 };
  readonly colour: Rgb;
  readonly radius: number;
  /** These are on the effect clock. */
  appearedAt = Number.NEGATIVE_INFINITY;
  firedAt = Number.NEGATIVE_INFINITY;
  /** The tick at which the ship spawned. It changes on a respawn. */
  spawnTick = 0;
  /** The animation's position, in frames. */
  animationFrame = 0;
  private hurtAt = Number.NEGATIVE_INFINITY;
  private shownHealth = 0;
  private ghosts: Ghosts<Pose> | null = null;

  constructor(frame: Frame, at: Vec, colour: Rgb, radius: number) {
    this.pose = { frame, x: at.x, y: at.y, angle: 0, scale: 1, flip: false };
    this.colour = colour;
    this.radius = radius;
  }

  moveTo({ x, y }: Vec, seconds: number): void {
    const { pose, velocity } = this;
    if (seconds > 0) {
      const fraction = 1 - Math.exp(-12 * seconds);
      velocity.x = lerp(velocity.x, (x - pose.x) / seconds, fraction);
      velocity.y = lerp(velocity.y, (y - pose.y) / seconds, fraction);
    }
    pose.x = x;
    pose.y = y;
  }

  hurt(now: number): void {
    if (now - this.hurtAt >= FLASH_INTERVAL) this.hurtAt = now;
  }

  /** 1 just after firing, falling to 0. */
  recoil(now: number): number {
    return Math.max(0, 1 - (now - this.firedAt) / RECOIL_SECONDS);
  }

  /** 1 just after a hit, falling to 0. */
  hitFlash(now: number): number {
    return Math.max(0, 1 - (now - this.hurtAt) / FLASH_SECONDS);
  }

  /** 0 when the spawn effect starts, rising to 1 when the actor is fully visible. */
  spawnProgress(now: number): number {
    return Math.min(1, (now - this.appearedAt) / SPAWN_SECONDS);
  }

  draw(context: DrawContext, pose: Pose, slowed: boolean, layer = context.layers.bodies): void {
    const { now } = context.clock;
    const dissolved = 1 - this.spawnProgress(now);
    const flash = this.hitFlash(now) * context.flashStrength * Math.min(0.65, 12 / this.radius);
    if (dissolved > 0) drawDissolving(context, pose, dissolved, flash);
    else if (slowed && flash === 0) layer.pose(pose, solid(SLOW_TINT), SLOW_FILL);
    else if (this.dye !== null && flash === 0)
      layer.pose(pose, solid(mix(this.dye, WHITE, 0.15)), glow(this.dye, 0.34));
    else layer.pose(pose, solid(WHITE), glow(WHITE, flash));
  }

  drawGhosts({ clock, layers }: DrawContext, on: boolean, tint: Rgb): void {
    if (on) this.ghosts ??= new Ghosts(GHOSTS);
    const { ghosts, pose, velocity } = this;
    if (!ghosts) return;
    for (const fraction of clock.steps) {
      const ago = clock.elapsed * (1 - fraction);
      const { frame, x, y, angle, scale, flip } = pose;
      ghosts.step({ frame, x: x - velocity.x * ago, y: y - velocity.y * ago, angle, scale, flip });
    }
    if (on && !ghosts.on) ghosts.switchOn(pose);
    if (!on) ghosts.switchOff();
    for (const ghost of ghosts.alive) {
      const opacity = ghosts.opacity(ghost, clock.fraction) * GHOST_OPACITY;
      layers.trails.pose(ghost.pose, solid(tint, opacity * 0.6), glow(tint, opacity));
    }
    if (!on && ghosts.alive.length === 0) this.ghosts = null;
  }

  /** Recently lost health is drawn white, and shrinks. */
  drawHealth(context: DrawContext, below: number, span: number, fraction: number, colour: Rgb): void {
    this.shownHealth = Math.max(fraction, this.shownHealth - context.clock.elapsed * 0.7);
    context.healthBar(this.pose, below, span, fraction, colour, this.shownHealth - fraction);
  }
}
