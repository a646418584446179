import { minBy } from "../../shared/core/min-by.ts";
import { clamp, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { CORE_RADIUS } from "../../shared/maps/arena-map.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import { AIM_LEAD, EDGE_MARGIN, MAX_VISIBLE_SIDE } from "../../shared/sim/world/view-limits.ts";
import type { View } from "../match/view.ts";
import { type Area, clearShift } from "./clear-shift.ts";

/**
 * What the camera follows: the player's ship, the combat ("drift"), a ship by id, or a fixed point.
 * It drifts if the ship is absent.
 */
export type Focus = "own" | "drift" | number | Vec;

/** In square world pixels. It is the same for every aspect ratio, until one side reaches MAX_VISIBLE_SIDE. */
const VISIBLE_AREA = 1600 * 900;
/** At the map's edge, the ship is no further than this share of the view from its centre. */
const MAX_OFF_CENTRE = 0.16;
/** The camera pans to a new target within this distance, and snaps to one beyond it. */
const MAX_PAN_DISTANCE = 1100;
const SHAKE_PIXELS = 15;
const DRIFT_HOLD_SECONDS = 6;
/** The room that is kept around the ship and the core when a panel would cover them. */
const CLEARANCE = { ship: 70, core: CORE_RADIUS + 25 };

export class Camera {
  /** The visible part of the world, including shake. */
  readonly area: Area = { left: -800, top: -450, width: 1600, height: 900 };
  focus: Focus = "own";
  /** Disables shake, kick, panning and drift. */
  reducedMotion = false;
  /** A panel that must not hide the ship or the core, in fractions of the view. */
  cover: Area | null = null;
  private coverShift: Vec = { x: 0, y: 0 };
  private position: Vec | null = null;
  private lead: Vec = { x: 0, y: 0 };
  /** The remaining offset of a pan or a kick. While drifting, the smoothed vector to the goal. */
  private offset: Vec = { x: 0, y: 0 };
  private targetKey = "";
  private driftTarget = { id: 0, until: 0 };
  private trauma = 0;
  private seconds = 0;

  /** Shader uniform: the view's centre, then the scale from world to clip space. */
  get uView(): number[] {
    const { left, top, width, height } = this.area;
    return [left + width / 2, top + height / 2, 2 / width, -2 / height];
  }

  fit(aspect: number): void {
    const { area } = this;
    const width = Math.min(Math.sqrt(VISIBLE_AREA * aspect), MAX_VISIBLE_SIDE, MAX_VISIBLE_SIDE * aspect);
    area.left += (area.width - width) / 2;
    area.top += (area.height - width / aspect) / 2;
    area.width = width;
    area.height = width / aspect;
  }

  sees({ x, y }: Vec, margin: number): boolean {
    return this.seesPoint(x, y, margin);
  }

  /** For hot loops. `sees` reads from so many shapes of object that it allocates. */
  seesPoint(x: number, y: number, margin: number): boolean {
    const { left, top, width, height } = this.area;
    return x > left - margin && x < left + width + margin && y > top - margin && y < top + height + margin;
  }

  /** Makes the next update jump to its target without panning. */
  snap(): void {
    this.position = null;
    this.trauma = 0;
  }

  /** `amount` is 0 to 1. Amounts add up and the total is squared, so small ones have little effect. */
  shake(amount: number): void {
    if (!this.reducedMotion) this.trauma = Math.min(1, this.trauma + amount);
  }

  kick(angle: number, pixels: number): void {
    if (!this.reducedMotion) this.offset = pointAlong(this.offset, angle, pixels);
  }

  /** `seconds` is wall time, so that it still moves while the match is paused. */
  update(view: View, seconds: number): void {
    this.seconds += seconds;
    const position = this.positionFor(view, seconds);
    this.position = position;
    this.trauma = Math.max(0, this.trauma - seconds * 2.2);
    const shake = this.trauma * this.trauma * SHAKE_PIXELS;
    this.area.left = position.x - this.area.width / 2 + Math.sin(this.seconds * 71) * shake;
    this.area.top = position.y - this.area.height / 2 + Math.sin(this.seconds * 59 + 1) * shake;
  }

  private positionFor(view: View, seconds: number): Vec {
    const { focus } = this;
    if (typeof focus === "object") {
      this.targetKey = "";
      return focus;
    }
    const ship = focus === "own" ? view.me : view.ships.find(({ id }) => id === focus);
    return ship ? this.follow(ship, view.map, seconds) : this.drift(view, seconds);
  }

  private clearOfCover(centre: Vec, ship: Vec, map: ArenaMap, seconds: number): Vec {
    const { cover } = this;
    let shift: Vec = { x: 0, y: 0 };
    if (cover) {
      const { width, height } = this.area;
      const view = { left: centre.x - width / 2, top: centre.y - height / 2, width, height };
      const [left, top] = [view.left + cover.left * width, view.top + cover.top * height];
      const core = map.core ?? minBy(map.teamCores ?? [], (each) => distance(each, ship));
      shift = clearShift(
        view,
        { left, top, width: cover.width * width, height: cover.height * height },
        [{ x: ship.x, y: ship.y, radius: CLEARANCE.ship }, ...(core ? [{ ...core, radius: CLEARANCE.core }] : [])],
        this.coverShift,
      );
    }
    this.coverShift = this.position ? damp(this.coverShift, shift, (cover ? 12 : 4) * seconds) : shift;
    return { x: centre.x + this.coverShift.x, y: centre.y + this.coverShift.y };
  }

  private follow(ship: ShipState, map: ArenaMap, seconds: number): Vec {
    const origin = { x: 0, y: 0 };
    this.lead = damp(this.lead, ship.alive ? pointAlong(origin, ship.aim, AIM_LEAD) : origin, 5 * seconds);
    this.offset = damp(this.offset, origin, 9 * seconds);
    const ahead = this.clampToMap({ x: ship.x + this.lead.x, y: ship.y + this.lead.y }, map, MAX_OFF_CENTRE);
    const goal = this.clearOfCover(ahead, ship, map, seconds);
    const targetKey = `${ship.id} ${ship.spawnedAt}`;
    if (targetKey !== this.targetKey || !this.position) {
      const from =
        this.position && !this.reducedMotion && distance(this.position, goal) < MAX_PAN_DISTANCE ? this.position : goal;
      this.offset = { x: from.x - goal.x, y: from.y - goal.y };
      this.targetKey = targetKey;
    }
    return { x: goal.x + this.offset.x, y: goal.y + this.offset.y };
  }

  private drift({ map, ships, events }: View, seconds: number): Vec {
    this.targetKey = "";
    const centre = { x: map.width / 2, y: map.height / 2 };
    if (this.reducedMotion) return centre;
    const hit = events.find((event) => event.type === "hurt" && event.by !== 0);
    if (hit?.type === "hurt" && this.seconds >= this.driftTarget.until) {
      this.driftTarget = { id: hit.by, until: this.seconds + DRIFT_HOLD_SECONDS };
    }
    const followed = ships.find(({ id }) => id === this.driftTarget.id);
    const goal = this.clampToMap(followed ?? minBy(ships, (ship) => distance(ship, centre)) ?? centre, map, 1);
    if (!this.position) this.offset = { x: 0, y: 0 };
    const from = this.position ?? goal;
    // Smooth the velocity as well as the position, so that the camera never starts or turns abruptly.
    this.offset = damp(this.offset, { x: goal.x - from.x, y: goal.y - from.y }, 2 * seconds);
    return { x: from.x + this.offset.x * seconds * 0.7, y: from.y + this.offset.y * seconds * 0.7 };
  }

  private clampToMap(point: Vec, map: ArenaMap, maxOffCentre: number): Vec {
    const keep = (value: number, extent: number, visible: number): number => {
      const inset = Math.min(visible / 2 - EDGE_MARGIN, extent / 2);
      return clamp(clamp(value, inset, extent - inset), value - visible * maxOffCentre, value + visible * maxOffCentre);
    };
    return { x: keep(point.x, map.width, this.area.width), y: keep(point.y, map.height, this.area.height) };
  }
}

function damp(from: Vec, to: Vec, amount: number): Vec {
  const fraction = 1 - Math.exp(-amount);
  return { x: from.x + (to.x - from.x) * fraction, y: from.y + (to.y - from.y) * fraction };
}
