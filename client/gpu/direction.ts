/** A unit vector that keeps its last angle. The sprites of one thing share an angle, so its sine is worked out once. */
class Direction {
  x = 1;
  y = 0;
  private angle = 0;

  at(angle: number): this {
    if (angle !== this.angle) {
      this.angle = angle;
      this.x = Math.cos(angle);
      this.y = Math.sin(angle);
    }
    return this;
  }
}

export const direction = new Direction();
