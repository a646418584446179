import { length } from "./vector.ts";

/** A swept-circle query and its earliest hit. Instances are reused, because a busy tick makes thousands of casts. */
export class CircleCast {
  x = 0;
  y = 0;
  dx = 0;
  dy = 0;
  radius = 0;

  hit = false;
  /** The fraction of the distance travelled before the hit, or 1 with no hit. */
  fraction = 1;
  /** The outward normal of the surface that was hit. */
  normalX = 0;
  normalY = 0;
  /** What was hit: a target, or else the wall with this index. */
  target: { readonly id: number } | null = null;
  wall = -1;

  reset(x: number, y: number, dx: number, dy: number, radius: number): this {
    this.x = x;
    this.y = y;
    this.dx = dx;
    this.dy = dy;
    this.radius = radius;
    this.hit = false;
    this.fraction = 1;
    this.normalX = 0;
    this.normalY = 0;
    this.target = null;
    this.wall = -1;
    return this;
  }

  /** Where the circle's centre stops. */
  get stopX(): number {
    return this.x + this.dx * this.fraction;
  }

  get stopY(): number {
    return this.y + this.dy * this.fraction;
  }

  /** The contact point or, with no hit, the end of the cast. */
  get pointX(): number {
    return this.stopX - this.normalX * this.radius;
  }

  get pointY(): number {
    return this.stopY - this.normalY * this.radius;
  }

  /** Records a hit if it is the earliest so far. */
  recordHit(fraction: number, normalX: number, normalY: number): boolean {
    if (fraction > this.fraction || (this.hit && fraction === this.fraction)) return false;
    this.hit = true;
    this.fraction = fraction;
    this.normalX = normalX;
    this.normalY = normalY;
    return true;
  }

  /** Tests against a stationary circle. A cast that starts inside it hits at fraction 0. */
  intersectCircle(x: number, y: number, radius: number): boolean {
    const offsetX = this.x - x;
    const offsetY = this.y - y;
    const reach = radius + this.radius;
    const clearance = offsetX * offsetX + offsetY * offsetY - reach * reach;
    if (clearance < 0) {
      const gap = length(offsetX, offsetY);
      return gap === 0 ? this.recordHit(0, 0, -1) : this.recordHit(0, offsetX / gap, offsetY / gap);
    }
    const closing = -(offsetX * this.dx + offsetY * this.dy);
    const travel = this.dx * this.dx + this.dy * this.dy;
    const discriminant = closing * closing - travel * clearance;
    if (closing <= 0 || discriminant <= 0) return false;
    const fraction = (closing - Math.sqrt(discriminant)) / travel;
    return this.recordHit(fraction, (offsetX + this.dx * fraction) / reach, (offsetY + this.dy * fraction) / reach);
  }
}
