import { SHIP } from "../../shared/content/ship.ts";
import type { ShotKind } from "../../shared/content/shots.ts";
import { distance } from "../../shared/core/vector.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import { ClosestApproach } from "./closest-approach.ts";
import type { Frame } from "./trial.ts";

/** A spark counts as a hit only if it is on the ship as drawn. */
const SPARK_REACH = SHIP.radius + 10;

export interface DrawnShot {
  approach: ClosestApproach;
  sparked: boolean;
  /** How far the target was outside its explosion. Negative is inside. */
  outsideBlast?: number;
}

/** What one screen showed of one ship's shots at another. */
export class ShotTracker {
  /** By the id that the screen uses, which for a predicted shot is not the server's. */
  readonly shots = new Map<number, DrawnShot>();
  /** The tick in which each predicted shot was fired. */
  readonly firedAt = new Map<number, number>();
  private readonly landed = new Set<number>();
  private readonly kind: ShotKind;

  constructor(kind: ShotKind) {
    this.kind = kind;
  }

  onFrame({ view, nowMs }: Frame, by: number, target: ShipState): void {
    const fired = view.events.filter((event) => event.type === "fired" && event.by === by);
    const drawnShot = (id: number): DrawnShot => {
      const shot = this.shots.get(id) ?? { approach: new ClosestApproach(nowMs), sparked: false };
      if (id < 0 && !this.shots.has(id)) this.firedAt.set(id, fired.shift()?.tick ?? Number.NaN);
      this.shots.set(id, shot);
      return shot;
    };
    for (const shot of view.shots) {
      // A shot that has missed shrinks away. A homing shot also shrinks in flight.
      const isFlying = shot.parts.includes("homing") ? !this.landed.has(shot.id) : shot.scale === 1;
      if (shot.by === by && shot.kind === this.kind && isFlying) drawnShot(shot.id).approach.add(shot, target, nowMs);
    }
    for (const event of view.events) {
      if (event.type === "landed" && event.by === by && event.kind === this.kind) {
        const shot = drawnShot(event.shot);
        this.landed.add(event.shot);
        shot.sparked = event.target === target.id && shot.approach.closing && distance(event, target) < SPARK_REACH;
        if (shot.sparked) shot.approach.closestAtMs = nowMs;
      }
      const exploded = event.type === "exploded" && this.shots.get(event.shot);
      if (exploded) exploded.outsideBlast = distance(event, target) - event.radius;
    }
  }
}
