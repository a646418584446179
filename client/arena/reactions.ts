import type { Side } from "../../shared/content/sides.ts";
import { distance, type Vec } from "../../shared/core/vector.ts";
import type { Cue, Died, GameEvent, Hurt } from "../../shared/sim/world/events.ts";
import { glow, WHITE } from "../art/colour.ts";
import { ARC_COLOUR, Arcs } from "../effects/arcs.ts";
import { CUE_BURSTS, death, explosion, impact, muzzleFlash } from "../effects/bursts.ts";
import { type Burning, Dissolves } from "../effects/dissolves.ts";
import { BRIEF_LIGHT, GLINT, HIT_MARK } from "../effects/particle-styles.ts";
import type { Particles } from "../effects/particles.ts";
import type { View } from "../match/view.ts";
import { type Brush, colourOf, DANGER } from "./brush.ts";
import type { Labels } from "./figures/labels.ts";
import type { Troupe } from "./figures/troupe.ts";

const MARGIN = 300;
/** Other sides' muzzle flashes and impacts are rationed. More than this would be noise. */
const SPARKLES = { perSecond: 240, burst: 60 };
const PAIN_SECONDS = 0.35;
const RED_EDGE = 70;

interface Company {
  brush: Brush;
  particles: Particles;
  troupe: Troupe;
  labels: Labels;
}

/** Turns what happened into flashes, fire, burning and shake. */
export class Reactions {
  coreHitAt = Number.NEGATIVE_INFINITY;
  private sparklesLeft = SPARKLES.burst;
  private painAt = Number.NEGATIVE_INFINITY;
  private readonly company: Company;
  private readonly dissolves: Dissolves;
  private readonly arcs = new Arcs();

  constructor(company: Company, burning: Burning) {
    this.company = company;
    this.dissolves = new Dissolves(company.brush, company.particles, burning);
  }

  /** Call before the figures are drawn, while those who have just died still have theirs. */
  play(view: View): void {
    const { camera, clock } = this.company.brush;
    this.sparklesLeft = Math.min(SPARKLES.burst, this.sparklesLeft + clock.elapsed * SPARKLES.perSecond);
    for (const event of view.events) if (camera.sees(event, MARGIN)) this.react(event, view);
  }

  draw(): void {
    const { brush } = this.company;
    this.dissolves.draw();
    this.arcs.draw(brush);
    const pain = 1 - (brush.clock.now - this.painAt) / PAIN_SECONDS;
    if (pain > 0) drawRedEdges(brush, pain * 0.55 * brush.flashes);
  }

  private react(event: GameEvent, view: View): void {
    const { brush, particles, troupe } = this.company;
    switch (event.type) {
      case "fired": {
        if (this.affords(event.side)) muzzleFlash(particles, event);
        const figure = event.kind === "shard" ? undefined : troupe.figureOf(event.by);
        if (!figure || figure.firedAt === brush.clock.now) break;
        figure.firedAt = brush.clock.now;
        if (event.by === view.me?.id) brush.camera.kick(view.me.aim, event.kind === "rocket" ? -7 : -2.5);
        break;
      }
      case "landed":
        if (this.affords(event.side)) impact(particles, event);
        break;
      case "hurt":
        this.hurt(event, view);
        break;
      case "died":
        this.died(event, view);
        break;
      case "exploded":
        explosion(particles, event);
        this.rumble(event, view, 0.2);
        break;
      case "arced":
        this.arcs.add(event, brush.clock.now);
        particles.one(GLINT, { x: event.toX, y: event.toY }, 70, ARC_COLOUR);
        particles.one(BRIEF_LIGHT, event, 460, ARC_COLOUR);
        break;
      case "cue":
        this.cue(event, view);
    }
  }

  private affords(side: Side): boolean {
    if (side === this.company.brush.side) return true;
    if (this.sparklesLeft < 1) return false;
    this.sparklesLeft--;
    return true;
  }

  private hurt(hurt: Hurt, { me }: View): void {
    const { brush, particles, troupe, labels } = this.company;
    const figure = troupe.figureOf(hurt.target);
    figure?.hurt(brush.clock.now);
    if (hurt.target === me?.id) {
      this.painAt = brush.clock.now;
      brush.camera.shake(0.3 + hurt.amount / 100);
    } else if (hurt.by === me?.id) {
      labels.count(hurt);
      particles.one(HIT_MARK, hurt, 30 + (figure?.radius ?? 0), WHITE);
    }
  }

  private died(died: Died, view: View): void {
    const { brush, particles, troupe } = this.company;
    const figure = troupe.figureOf(died.target);
    if (!figure) return;
    this.burn(died.target);
    death(particles, died, figure.colour, figure.radius);
    const mine = view.me !== null && [died.target, died.killer?.ship].includes(view.me.id);
    const weight = died.actorType === "creature" ? figure.radius / 70 : 0.6;
    if (mine) brush.camera.shake(weight);
    else this.rumble(died, view, weight * 0.6);
  }

  private cue(cue: Cue, view: View): void {
    const { brush, particles } = this.company;
    const subject = [...view.ships, ...view.turrets].find(({ id }) => id === cue.subject);
    CUE_BURSTS[cue.cue]?.(particles, cue, subject ? colourOf(subject.side) : WHITE);
    if (cue.cue === "sell") this.burn(cue.subject);
    if (cue.cue !== "core-hit") return;
    if (!view.creatures.some(({ id }) => id === cue.subject)) this.burn(cue.subject);
    this.coreHitAt = brush.clock.now;
    brush.camera.shake(0.3);
  }

  private burn(id: number): void {
    const figure = this.company.troupe.figureOf(id);
    if (!figure) return;
    for (const pose of [figure.pose, figure.head]) if (pose) this.dissolves.add(pose, 0.5 + figure.radius / 45);
  }

  private rumble(at: Vec, { me }: View, amount: number): void {
    if (me) this.company.brush.camera.shake(amount * Math.max(0, 1 - distance(me, at) / 600));
  }
}

/** A frame around the view, made of the outer half of a haze. */
function drawRedEdges({ camera, layers, sprites }: Brush, strength: number): void {
  const { left, top, width, height } = camera.area;
  const { u0, u1, v0, v1 } = sprites.glyphs.haze;
  const corners = [0, 1, 3, 2, 0].map((corner) => ({ x: corner & 1, y: corner >> 1 }));
  const ink = glow(DANGER, strength);
  const u = (u0 + u1) / 2;
  for (let at = 0; at < 8; at++) {
    const { x, y } = corners[(at + 1) >> 1] as Vec;
    const [edgeX, edgeY] = [left + x * width, top + y * height];
    layers.effects.vertex(edgeX, edgeY, u, (v0 + v1) / 2, ink, 0);
    layers.effects.vertex(edgeX + (1 - 2 * x) * RED_EDGE, edgeY + (1 - 2 * y) * RED_EDGE, u, v1, ink, 0);
  }
}
