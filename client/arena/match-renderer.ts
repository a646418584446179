import { isBoss } from "../../shared/content/bosses.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { pointAlong } from "../../shared/core/vector.ts";
import { modeOf } from "../../shared/modes/registry.ts";
import type { DrawContext } from "../drawing/draw-context.ts";
import type { TextAtlas } from "../drawing/text-atlas.ts";
import { hullDamage } from "../effects/bursts.ts";
import type { EmberSource } from "../effects/dissolves.ts";
import { Particles } from "../effects/particles.ts";
import { DetachedTrails } from "../effects/trail-view.ts";
import type { ShipView } from "../match/entity-views.ts";
import type { View } from "../match/view.ts";
import { ActorViews } from "./entities/actor-views.ts";
import { drawBossEffects } from "./entities/bosses.ts";
import { drawCore } from "./entities/core.ts";
import { Labels } from "./entities/labels.ts";
import { drawDirections, drawLanes } from "./entities/paths.ts";
import { drawPad, drawPickup } from "./entities/pickups.ts";
import { drawRay } from "./entities/rays.ts";
import { ShotRenderer } from "./entities/shots.ts";
import { drawFrost } from "./entities/slow-fields.ts";
import { drawWarning } from "./entities/spawn-warnings.ts";
import { drawPlacement, type Placement } from "./entities/turrets.ts";
import { EventEffects } from "./event-effects.ts";

/** The build preview and the highlighted turret. */
export interface BuildOverlay {
  placement: Placement | null;
  /** A turret's id, or 0. */
  highlighted: number;
}

/** Draws one match: fills the DrawContext's layers from each View. A new match gets a new MatchRenderer. */
export class MatchRenderer {
  private readonly context: DrawContext;
  private readonly particles: Particles;
  private readonly detachedTrails = new DetachedTrails();
  private readonly actors: ActorViews;
  private readonly shots: ShotRenderer;
  private readonly labels: Labels;
  private readonly eventEffects: EventEffects;

  constructor(context: DrawContext, textAtlas: TextAtlas, emberSource: EmberSource) {
    this.context = context;
    this.particles = new Particles(context);
    this.actors = new ActorViews(context, this.detachedTrails);
    this.shots = new ShotRenderer(context, this.particles, this.detachedTrails);
    this.labels = new Labels(context, textAtlas);
    this.eventEffects = new EventEffects(
      { context, particles: this.particles, actors: this.actors, labels: this.labels },
      emberSource,
    );
  }

  draw(view: View, { placement, highlighted }: BuildOverlay): void {
    const { context, particles, labels, eventEffects } = this;
    eventEffects.play(view);
    this.drawMapFeatures(view);
    for (const field of view.slowFields) drawFrost(context, field, view.tick);
    for (const pickup of view.pickups) drawPickup(context, pickup);
    this.detachedTrails.draw(context);
    this.actors.draw(view, highlighted);
    for (const creature of view.creatures) {
      if (isBoss(creature.kind)) drawBossEffects(context, particles, creature, creature.kind, view);
    }
    for (const ship of view.ships) if (ship.alive) this.drawHullDamage(ship);
    particles.draw();
    eventEffects.draw();
    for (const warning of view.warnings) drawWarning(context, warning, view.tick);
    if (placement) drawPlacement(context, placement, view.me);
    for (const ray of view.rays) drawRay(context, particles, ray);
    this.shots.draw(view.shots, view.me?.id);
    for (const ship of view.ships) if (ship.alive && ship.id !== view.me?.id) labels.drawName(ship);
    labels.drawNumbers();
  }

  private drawHullDamage(ship: ShipView): void {
    const { camera, clock } = this.context;
    if (!camera.sees(ship, 100)) return;
    const tail = pointAlong(ship, ship.aim, -SHIP.radius);
    hullDamage(this.particles, tail, ship.health / (ship.maxHealth ?? SHIP.health), clock.steps.length);
  }

  private drawMapFeatures({ map, status }: View): void {
    const { context } = this;
    const mode = modeOf(status);
    if (mode.mapFeatures.items) for (const pad of map.pads) drawPad(context, pad);
    if (mode.mapFeatures.cores === 0) return;
    drawLanes(context, map);
    // With two cores, creatures walk both ways, and the cores are drawn as structures.
    if (mode.mapFeatures.cores === 2) return;
    const defence = mode.defence?.(status);
    const hitFlash = Math.max(0, 1 - (context.clock.now - this.eventEffects.coreHitAt) * 4);
    drawDirections(context, map, defence?.activePaths ?? [], mode.isBreak?.(status) ?? false);
    if (map.core) drawCore(context, map.core, defence?.coreHealth ?? 1, hitFlash);
  }
}
