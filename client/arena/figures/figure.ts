import { lerp, type Vec } from "../../../shared/core/vector.ts";
import { glow, type Rgb, solid, WHITE } from "../../art/colour.ts";
import type { Frame } from "../../art/sheet.ts";
import { drawBurnt } from "../../effects/dissolves.ts";
import { Ghosts } from "../../effects/ghosts.ts";
import type { Wake } from "../../effects/wake.ts";
import type { Brush } from "../brush.ts";
import type { Pose } from "../gpu/quads.ts";

const SLOW_TINT: Rgb = 0x6699ff;
/** Multiplying alone would turn a red creature black, so some of the blue is added too. */
const SLOW_SHEEN = glow(SLOW_TINT, 0.28);
const GHOSTS = { rate: 10, lifetime: 0.5 };
const GHOST_OPACITY = 0.5;
const FLASH_SECONDS = 0.12;
/** Under steady fire it blinks, rather than staying a white blot. */
const FLASH_EVERY = 0.22;
const RECOIL_SECONDS = 0.12;
const ARRIVAL_SECONDS = 0.45;

/** A ship, creature or turret as it is being drawn: what they share in arriving, being hit and leaving ghosts. */
export class Figure {
  /** Its main sprite. A turret also has a head. */
  readonly pose: Pose;
  head: Pose | null = null;
  wake: Wake | null = null;
  /** Smoothed, in px/s. */
  readonly velocity: Vec = { x: 0, y: 0 };
  readonly colour: Rgb;
  readonly radius: number;
  /** These are on the effect clock. */
  arrivedAt = Number.NEGATIVE_INFINITY;
  firedAt = Number.NEGATIVE_INFINITY;
  /** Tells one life of a ship from the next. */
  life = 0;
  /** How far through its animation it is, in frames. */
  stride = 0;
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
      const share = 1 - Math.exp(-12 * seconds);
      velocity.x = lerp(velocity.x, (x - pose.x) / seconds, share);
      velocity.y = lerp(velocity.y, (y - pose.y) / seconds, share);
    }
    pose.x = x;
    pose.y = y;
  }

  hurt(now: number): void {
    if (now - this.hurtAt >= FLASH_EVERY) this.hurtAt = now;
  }

  /** 1 just after firing, falling to 0. */
  recoil(now: number): number {
    return Math.max(0, 1 - (now - this.firedAt) / RECOIL_SECONDS);
  }

  /** 1 just after a hit, falling to 0. */
  sting(now: number): number {
    return Math.max(0, 1 - (now - this.hurtAt) / FLASH_SECONDS);
  }

  /** 0 as it begins to burn in, rising to 1 once it is whole. */
  presence(now: number): number {
    return Math.min(1, (now - this.arrivedAt) / ARRIVAL_SECONDS);
  }

  draw(brush: Brush, pose: Pose, slowed: boolean): void {
    const { now } = brush.clock;
    const toCome = 1 - this.presence(now);
    const flash = this.sting(now) * brush.flashes * Math.min(0.65, 12 / this.radius);
    if (toCome > 0) drawBurnt(brush, pose, toCome, flash);
    else if (slowed && flash === 0) brush.layers.bodies.pose(pose, solid(SLOW_TINT), SLOW_SHEEN);
    else brush.layers.bodies.pose(pose, solid(WHITE), glow(WHITE, flash));
  }

  drawGhosts({ clock, layers }: Brush, on: boolean, tint: Rgb): void {
    if (on) this.ghosts ??= new Ghosts(GHOSTS);
    const { ghosts, pose, velocity } = this;
    if (!ghosts) return;
    for (const share of clock.steps) {
      const ago = clock.elapsed * (1 - share);
      const { frame, x, y, angle, scale, flip } = pose;
      ghosts.step({ frame, x: x - velocity.x * ago, y: y - velocity.y * ago, angle, scale, flip });
    }
    if (on && !ghosts.on) ghosts.switchOn(pose);
    if (!on) ghosts.switchOff();
    for (const ghost of ghosts.alive) {
      const opacity = ghosts.opacity(ghost, clock.fraction) * GHOST_OPACITY;
      layers.wakes.pose(ghost.pose, solid(tint, opacity * 0.6), glow(tint, opacity));
    }
    if (!on && ghosts.alive.length === 0) this.ghosts = null;
  }

  /** What was just lost shows white, and drains away. */
  drawHealth(brush: Brush, below: number, span: number, share: number, colour: Rgb): void {
    this.shownHealth = Math.max(share, this.shownHealth - brush.clock.elapsed * 0.7);
    brush.healthBar(this.pose, below, span, share, colour, this.shownHealth - share);
  }
}
