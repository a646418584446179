import { DT } from "../../../shared/core/time.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import type { LooseWakes } from "../../effects/wake.ts";
import type { View } from "../../match/view.ts";
import { type Brush, colourOf } from "../brush.ts";
import { creatureFigure, drawCreature } from "./creatures.ts";
import type { Figure } from "./figure.ts";
import { Roster } from "./roster.ts";
import { drawShip, drawWreck, shipFigure } from "./ships.ts";
import { drawTurret, turretFigure } from "./turrets.ts";

/** Every living ship, creature and turret, each with its figure. */
export class Troupe {
  private readonly figures = new Roster<Figure>();
  private readonly brush: Brush;
  private readonly looseWakes: LooseWakes;
  /** What is there when the picture opens didn't just arrive. */
  private opening = true;

  constructor(brush: Brush, looseWakes: LooseWakes) {
    this.brush = brush;
    this.looseWakes = looseWakes;
  }

  /** As it was last drawn. */
  figureOf(id: number): Figure | undefined {
    return this.figures.peek(id);
  }

  draw(view: View, highlighted: number): void {
    const { brush, figures } = this;
    for (const turret of view.turrets) {
      const figure = figures.recall(turret.id) ?? this.enter(turret.id, turretFigure(brush, turret));
      drawTurret(brush, figure, turret, turret.id === highlighted);
    }
    for (const creature of view.creatures) {
      drawCreature(
        brush,
        figures.recall(creature.id) ?? this.enter(creature.id, creatureFigure(brush, creature)),
        creature,
        view.map,
      );
    }
    const { reviveReach } = modeOf(view.status);
    const others = view.ships.filter(({ id }) => id !== view.me?.id);
    for (const ship of view.me ? [...others, view.me] : others) {
      if (!ship.alive && reviveReach) drawWreck(brush, ship, view.ships, reviveReach);
      if (!ship.alive) continue;
      let figure = figures.recall(ship.id);
      if (figure?.life !== ship.spawnedAt || figure.colour !== colourOf(ship.side)) {
        figure = this.enter(ship.id, shipFigure(brush, ship));
        if (this.opening) figure.arrivedAt = brush.clock.now - Math.max(0, view.tick - ship.spawnedAt) * DT;
      }
      drawShip(brush, figure, ship, ship === view.me);
    }
    figures.sweep(({ wake }) => wake && this.looseWakes.add(wake));
    this.opening = false;
  }

  private enter(id: number, figure: Figure): Figure {
    if (!this.opening) figure.arrivedAt = this.brush.clock.now;
    return this.figures.enrol(id, figure);
  }
}
