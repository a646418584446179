import type { Side } from "../../shared/content/sides.ts";
import { distance, type Vec } from "../../shared/core/vector.ts";
import type { Cue, Died, Exploded, GameEvent, Hurt } from "../../shared/sim/world/events.ts";
import { WHITE } from "../art/colour.ts";
import { sideColour } from "../drawing/colours.ts";
import type { DrawContext } from "../drawing/draw-context.ts";
import { ARC_COLOUR, Arcs } from "../effects/arcs.ts";
import { CUE_BURSTS, death, explosion, impact, isMajorDeath, muzzleFlash } from "../effects/bursts.ts";
import { drawDamageVignette } from "../effects/damage-vignette.ts";
import { Dissolves, type EmberSource } from "../effects/dissolves.ts";
import { EffectRateLimiter } from "../effects/effect-rate-limiter.ts";
import { BRIEF_LIGHT, GLINT, HIT_MARK } from "../effects/particle-styles.ts";
import type { Particles } from "../effects/particles.ts";
import { Ripples } from "../effects/ripples.ts";
import { RockHeat } from "../effects/rock-heat.ts";
import type { View } from "../match/view.ts";
import type { ActorViews } from "./entities/actor-views.ts";
import type { Labels } from "./entities/labels.ts";

const MARGIN = 300;
/** A limit on other sides' muzzle flashes and impacts. More would be visual clutter. */
const MINOR_EFFECT_LIMIT = { perSecond: 240, burst: 60 };
/** Explosions beyond this get only their ring and a little fire, or they would add up to a white patch. */
const FULL_EXPLOSION_LIMIT = { perSecond: 6, burst: 3 };
const SHOT_HEAT_RADIUS = 46;
const RAY_HEAT_PER_SECOND = 14;
const VIGNETTE_SECONDS = 0.35;

interface Dependencies {
  context: DrawContext;
  particles: Particles;
  actors: ActorViews;
  labels: Labels;
}

/** Starts the visual effects of game events: flashes, particles, dissolves and camera shake. */
export class EventEffects {
  coreHitAt = Number.NEGATIVE_INFINITY;
  private readonly minorEffects = new EffectRateLimiter(MINOR_EFFECT_LIMIT);
  private readonly fullExplosions = new EffectRateLimiter(FULL_EXPLOSION_LIMIT);
  private playerHitAt = Number.NEGATIVE_INFINITY;
  private readonly deps: Dependencies;
  private readonly dissolves: Dissolves;
  private readonly arcs = new Arcs();
  private readonly ripples = new Ripples();
  private readonly rockHeat = new RockHeat();

  constructor(deps: Dependencies, emberSource: EmberSource) {
    this.deps = deps;
    this.dissolves = new Dissolves(deps.context, deps.particles, emberSource);
  }

  /** Call before ActorViews.draw, which removes the views of actors that have just died. */
  play(view: View): void {
    const { camera, clock } = this.deps.context;
    this.minorEffects.refill(clock.elapsed);
    this.fullExplosions.refill(clock.elapsed);
    for (const event of view.events) if (camera.sees(event, MARGIN)) this.handle(event, view);
    for (const { hit, points } of view.rays) {
      const tip = points.at(-1);
      if (tip && hit?.target === 0) this.rockHeat.add(tip, SHOT_HEAT_RADIUS, clock.elapsed * RAY_HEAT_PER_SECOND);
    }
    // Heat has alpha, so it would dim the lights that were drawn before it.
    this.rockHeat.draw(this.deps.context);
  }

  draw(): void {
    const { context } = this.deps;
    this.dissolves.draw();
    this.arcs.draw(context);
    this.ripples.draw(context);
    const vignette = 1 - (context.clock.now - this.playerHitAt) / VIGNETTE_SECONDS;
    if (vignette > 0) drawDamageVignette(context, vignette * 0.55 * context.flashStrength);
  }

  private handle(event: GameEvent, view: View): void {
    const { context, particles, actors } = this.deps;
    switch (event.type) {
      case "fired": {
        if (this.allowsMinorEffect(event.side)) muzzleFlash(particles, event);
        const actor = event.kind === "shard" ? undefined : actors.get(event.by);
        if (!actor || actor.firedAt === context.clock.now) break;
        actor.firedAt = context.clock.now;
        if (event.by === view.me?.id) context.camera.kick(view.me.aim, event.kind === "rocket" ? -7 : -2.5);
        break;
      }
      case "landed":
        if (!this.allowsMinorEffect(event.side)) break;
        impact(particles, event);
        if (!event.missed && !event.target) this.rockHeat.add(event, SHOT_HEAT_RADIUS, 0.55);
        break;
      case "hurt":
        this.hurt(event, view);
        break;
      case "died":
        this.died(event, view);
        break;
      case "exploded":
        this.exploded(event, view);
        break;
      case "arced":
        this.arcs.add(event, context.clock.now);
        particles.emit(GLINT, { x: event.toX, y: event.toY }, 70, ARC_COLOUR);
        particles.emit(BRIEF_LIGHT, event, 460, ARC_COLOUR);
        break;
      case "cue":
        this.cue(event, view);
    }
  }

  private allowsMinorEffect(side: Side): boolean {
    return side === this.deps.context.side || this.minorEffects.take();
  }

  private exploded(blast: Exploded, view: View): void {
    const { context, particles } = this.deps;
    if (blast.falloff) this.rockHeat.add(blast, blast.radius, 0.8);
    const isFull = this.fullExplosions.take();
    explosion(particles, blast, isFull);
    if (!isFull) return;
    this.ripples.add(context, blast, blast.radius * 2);
    this.shakeByDistance(blast, view, 0.2);
  }

  private hurt(hurt: Hurt, { me }: View): void {
    const { context, particles, actors, labels } = this.deps;
    const actor = actors.get(hurt.target);
    actor?.hurt(context.clock.now);
    if (hurt.target === me?.id) {
      this.playerHitAt = context.clock.now;
      context.camera.shake(0.3 + hurt.amount / 100);
    } else if (hurt.by === me?.id) {
      labels.addDamage(hurt);
      particles.emit(HIT_MARK, hurt, 30 + (actor?.radius ?? 0), WHITE);
    }
  }

  private died(died: Died, view: View): void {
    const { context, particles, actors } = this.deps;
    const actor = actors.get(died.target);
    if (!actor) return;
    this.dissolve(died.target);
    death(particles, died, actor.colour, actor.radius);
    if (isMajorDeath(died, actor.radius)) {
      this.ripples.add(context, died, 380 + actor.radius * 5);
      this.rockHeat.add(died, actor.radius * 7, 1);
    }
    const mine = view.me !== null && [died.target, died.killer?.ship].includes(view.me.id);
    const weight = died.actorType === "creature" ? actor.radius / 70 : 0.6;
    if (mine) context.camera.shake(weight);
    else this.shakeByDistance(died, view, weight * 0.6);
  }

  private cue(cue: Cue, view: View): void {
    const { context, particles } = this.deps;
    const subject = [...view.ships, ...view.turrets].find(({ id }) => id === cue.subject);
    CUE_BURSTS[cue.cue]?.(particles, cue, subject ? sideColour(subject.side) : WHITE);
    if (cue.cue === "sell") this.dissolve(cue.subject);
    if (cue.cue === "burrower-erupt") this.shakeByDistance(cue, view, 0.8);
    if (cue.cue !== "core-hit") return;
    if (!view.creatures.some(({ id }) => id === cue.subject)) this.dissolve(cue.subject);
    this.coreHitAt = context.clock.now;
    context.camera.shake(0.3);
  }

  private dissolve(id: number): void {
    const actor = this.deps.actors.get(id);
    if (!actor) return;
    for (const pose of [actor.pose, actor.head]) if (pose) this.dissolves.add(pose, 0.5 + actor.radius / 45);
  }

  private shakeByDistance(at: Vec, { me }: View, amount: number): void {
    if (me) this.deps.context.camera.shake(amount * Math.max(0, 1 - distance(me, at) / 600));
  }
}
