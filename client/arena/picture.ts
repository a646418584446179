import { modeOf } from "../../shared/modes/registry.ts";
import type { Burning } from "../effects/dissolves.ts";
import { Particles } from "../effects/particles.ts";
import { LooseWakes } from "../effects/wake.ts";
import type { View } from "../match/view.ts";
import type { Brush } from "./brush.ts";
import { drawCore, drawPaths } from "./figures/core.ts";
import { drawFrost, drawWarning } from "./figures/fields.ts";
import { Labels } from "./figures/labels.ts";
import { drawPad, drawPickup } from "./figures/pickups.ts";
import { drawRay } from "./figures/rays.ts";
import { Shots } from "./figures/shots.ts";
import { Troupe } from "./figures/troupe.ts";
import { drawPlacement, type Placement } from "./figures/turrets.ts";
import type { Lettering } from "./lettering.ts";
import { Reactions } from "./reactions.ts";

/** What the player is pointing at. */
export interface Pointing {
  placement: Placement | null;
  /** A turret's id, or 0. */
  highlighted: number;
}

/** One match as it is drawn. It fills the brush's layers from each view, and is thrown away with the match. */
export class Picture {
  private readonly brush: Brush;
  private readonly particles: Particles;
  private readonly looseWakes = new LooseWakes();
  private readonly troupe: Troupe;
  private readonly shots: Shots;
  private readonly labels: Labels;
  private readonly reactions: Reactions;

  constructor(brush: Brush, lettering: Lettering, burning: Burning) {
    this.brush = brush;
    this.particles = new Particles(brush);
    this.troupe = new Troupe(brush, this.looseWakes);
    this.shots = new Shots(brush, this.particles, this.looseWakes);
    this.labels = new Labels(brush, lettering);
    this.reactions = new Reactions(
      { brush, particles: this.particles, troupe: this.troupe, labels: this.labels },
      burning,
    );
  }

  draw(view: View, { placement, highlighted }: Pointing): void {
    const { brush, particles, labels, reactions } = this;
    reactions.play(view);
    this.drawFixtures(view);
    for (const field of view.slowFields) drawFrost(brush, field, view.tick);
    for (const pickup of view.pickups) drawPickup(brush, pickup);
    this.looseWakes.draw(brush);
    this.troupe.draw(view, highlighted);
    particles.draw();
    reactions.draw();
    for (const warning of view.warnings) drawWarning(brush, warning, view.tick);
    if (placement) drawPlacement(brush, placement, view.me);
    for (const ray of view.rays) drawRay(brush, particles, ray);
    this.shots.draw(view.shots, view.me?.id);
    for (const ship of view.ships) if (ship.alive && ship.id !== view.me?.id) labels.drawName(ship);
    labels.drawNumbers();
  }

  private drawFixtures({ map, status }: View): void {
    const { brush } = this;
    const mode = modeOf(status);
    if (mode.mapFeatures.items) for (const pad of map.pads) drawPad(brush, pad);
    if (!mode.mapFeatures.core) return;
    const defence = mode.defence?.(status);
    const sting = Math.max(0, 1 - (brush.clock.now - this.reactions.coreHitAt) * 4);
    drawPaths(brush, map, defence?.activePaths ?? [], mode.isBreak?.(status) ?? false);
    if (map.core) drawCore(brush, map.core, defence?.coreHealth ?? 1, sting);
  }
}
