import { isStructure } from "../../../shared/content/turrets.ts";
import { DT } from "../../../shared/core/time.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { sideColour } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";
import type { DetachedTrails } from "../../effects/trail-view.ts";
import type { ShipView } from "../../match/entity-views.ts";
import type { View } from "../../match/view.ts";
import type { ActorView } from "./actor-view.ts";
import { createCreatureView, drawCreature } from "./creatures.ts";
import { FrameCache } from "./frame-cache.ts";
import { createShipView, drawShip, drawWreck } from "./ships.ts";
import { drawStructure } from "./structures.ts";
import { createTurretView, drawTurret } from "./turrets.ts";

/** Keeps and draws an ActorView for every living ship, creature and turret. */
export class ActorViews {
  private readonly actors = new FrameCache<ActorView>();
  private readonly context: DrawContext;
  private readonly detachedTrails: DetachedTrails;
  /** Actors that already exist in the first frame get no spawn effect. */
  private firstFrame = true;

  constructor(context: DrawContext, detachedTrails: DetachedTrails) {
    this.context = context;
    this.detachedTrails = detachedTrails;
  }

  /** The actor as it was last drawn. */
  get(id: number): ActorView | undefined {
    return this.actors.peek(id);
  }

  draw(view: View, highlighted: number): void {
    const { context, actors } = this;
    for (const turret of view.turrets) {
      const actor = actors.use(turret.id) ?? this.add(turret.id, createTurretView(context, turret));
      if (isStructure(turret.kind)) drawStructure(context, actor, turret, view.me);
      else drawTurret(context, actor, turret, turret.id === highlighted);
    }
    for (const creature of view.creatures) {
      drawCreature(
        context,
        actors.use(creature.id) ?? this.add(creature.id, createCreatureView(context, creature)),
        creature,
      );
    }
    const mode = modeOf(view.status);
    const others: ShipView[] = view.ships.filter(({ id }) => id !== view.me?.id);
    for (const ship of others.concat(view.me ?? [])) {
      const reviveReach = ship.reviveReach ?? mode.reviveReach;
      if (!ship.alive && reviveReach) drawWreck(context, ship, view.ships, reviveReach);
      if (!ship.alive) continue;
      let actor = actors.use(ship.id);
      if (actor?.spawnTick !== ship.spawnedAt || actor.colour !== sideColour(ship.side)) {
        actor = this.add(ship.id, createShipView(context, ship));
        if (this.firstFrame) actor.appearedAt = context.clock.now - Math.max(0, view.tick - ship.spawnedAt) * DT;
      }
      drawShip(context, actor, ship, ship === view.me);
    }
    actors.sweep(({ trail }) => trail && this.detachedTrails.add(trail));
    this.firstFrame = false;
  }

  private add(id: number, actor: ActorView): ActorView {
    if (!this.firstFrame) actor.appearedAt = this.context.clock.now;
    return this.actors.add(id, actor);
  }
}
