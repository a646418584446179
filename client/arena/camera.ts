import { clamp, distance, pointAlong, type Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import type { View } from "../match/view.ts";

/** The player's own ship, a slow drift after the fighting, or a ship's id. It drifts when that ship isn't there. */
export type Focus = "own" | "drift" | number;

export interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Every window shows this much of the world, whatever its shape. */
const SEEN = 1600 * 900;
const AIM_LEAD = 70;
/** The view stops this far past the map's edge, unless that would push the ship further off centre than allowed. */
const EDGE_SHOWN = 150;
const MOST_OFF_CENTRE = 0.16;
/** A jump longer than this is a cut, not a glide. */
const LONGEST_GLIDE = 1100;
const SHAKE_PIXELS = 15;
const DRIFT_HOLD_SECONDS = 6;

export class Camera {
  /** What is on screen, shake included. */
  readonly area: Area = { left: -800, top: -450, width: 1600, height: 900 };
  focus: Focus = "own";
  /** No shake, kick or drift. */
  steady = false;
  private middle: Vec | null = null;
  private lead: Vec = { x: 0, y: 0 };
  /** What is left of a glide from the last subject, or of a kick. */
  private slack: Vec = { x: 0, y: 0 };
  private subject = "";
  private drifter = { id: 0, until: 0 };
  private trauma = 0;
  private seconds = 0;

  /** For the shaders: the middle, then the scale to clip space. */
  get uView(): number[] {
    const { left, top, width, height } = this.area;
    return [left + width / 2, top + height / 2, 2 / width, -2 / height];
  }

  fit(aspect: number): void {
    const { area } = this;
    const width = Math.sqrt(SEEN * aspect);
    area.left += (area.width - width) / 2;
    area.top += (area.height - width / aspect) / 2;
    area.width = width;
    area.height = width / aspect;
  }

  sees({ x, y }: Vec, margin: number): boolean {
    const { left, top, width, height } = this.area;
    return x > left - margin && x < left + width + margin && y > top - margin && y < top + height + margin;
  }

  /** The next frame starts where its subject is. */
  cut(): void {
    this.middle = null;
    this.trauma = 0;
  }

  /** From 0 to 1. Shakes add up, and small ones are barely felt. */
  shake(amount: number): void {
    if (!this.steady) this.trauma = Math.min(1, this.trauma + amount);
  }

  kick(angle: number, pixels: number): void {
    if (!this.steady) this.slack = pointAlong(this.slack, angle, pixels);
  }

  /** `seconds` is wall time, so that it still moves while the match is paused. */
  update(view: View, seconds: number): void {
    this.seconds += seconds;
    const ship = this.focus === "own" ? view.me : view.ships.find(({ id }) => id === this.focus);
    const middle = ship ? this.follow(ship, view.map, seconds) : this.drift(view, seconds);
    this.middle = middle;
    this.trauma = Math.max(0, this.trauma - seconds * 2.2);
    const shake = this.trauma * this.trauma * SHAKE_PIXELS;
    this.area.left = middle.x - this.area.width / 2 + Math.sin(this.seconds * 71) * shake;
    this.area.top = middle.y - this.area.height / 2 + Math.sin(this.seconds * 59 + 1) * shake;
  }

  private follow(ship: ShipState, map: ArenaMap, seconds: number): Vec {
    const origin = { x: 0, y: 0 };
    this.lead = eased(this.lead, ship.alive ? pointAlong(origin, ship.aim, AIM_LEAD) : origin, 5 * seconds);
    this.slack = eased(this.slack, origin, 9 * seconds);
    const goal = this.keptInside({ x: ship.x + this.lead.x, y: ship.y + this.lead.y }, map, MOST_OFF_CENTRE);
    const subject = `${ship.id} ${ship.spawnedAt}`;
    if (subject !== this.subject || !this.middle) {
      const from = this.middle && !this.steady && distance(this.middle, goal) < LONGEST_GLIDE ? this.middle : goal;
      this.slack = { x: from.x - goal.x, y: from.y - goal.y };
      this.subject = subject;
    }
    return { x: goal.x + this.slack.x, y: goal.y + this.slack.y };
  }

  private drift({ map, ships, events }: View, seconds: number): Vec {
    this.subject = "";
    const centre = { x: map.width / 2, y: map.height / 2 };
    if (this.steady) return centre;
    const blow = events.find((event) => event.type === "hurt" && event.by !== 0);
    if (blow?.type === "hurt" && this.seconds >= this.drifter.until) {
      this.drifter = { id: blow.by, until: this.seconds + DRIFT_HOLD_SECONDS };
    }
    const goal = this.keptInside(ships.find(({ id }) => id === this.drifter.id) ?? ships[0] ?? centre, map, 1);
    if (!this.middle) this.slack = { x: 0, y: 0 };
    const from = this.middle ?? goal;
    // Easing the pull as well as the position means that it never starts or turns with a jerk.
    this.slack = eased(this.slack, { x: goal.x - from.x, y: goal.y - from.y }, 2 * seconds);
    return { x: from.x + this.slack.x * seconds * 0.7, y: from.y + this.slack.y * seconds * 0.7 };
  }

  private keptInside(spot: Vec, map: ArenaMap, mostOffCentre: number): Vec {
    const keep = (value: number, extent: number, seen: number): number => {
      const inset = Math.min(seen / 2 - EDGE_SHOWN, extent / 2);
      return clamp(clamp(value, inset, extent - inset), value - seen * mostOffCentre, value + seen * mostOffCentre);
    };
    return { x: keep(spot.x, map.width, this.area.width), y: keep(spot.y, map.height, this.area.height) };
  }
}

function eased(from: Vec, to: Vec, amount: number): Vec {
  const share = 1 - Math.exp(-amount);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
