/** A point or a direction, in pixels. y points down, so angles grow clockwise. */
export interface Vec {
  x: number;
  y: number;
}

export interface Circle extends Vec {
  radius: number;
}

/** Not `Math.hypot`, whose overflow protection makes it several times slower. */
export function length(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** This is megamorphic, so V8 allocates for each coordinate that it reads. Hot loops use `length` instead. */
export function distance(a: Vec, b: Vec): number {
  return length(b.x - a.x, b.y - a.y);
}

/** The unit vector from one point to another, or zero where they coincide. */
export function toward(from: Vec, to: Vec): Vec {
  const x = to.x - from.x;
  const y = to.y - from.y;
  const gap = length(x, y) || 1;
  return { x: x / gap, y: y / gap };
}

export function angleTo(from: Vec, to: Vec): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function pointAlong(from: Vec, angle: number, reach: number): Vec {
  return { x: from.x + Math.cos(angle) * reach, y: from.y + Math.sin(angle) * reach };
}

/** The same angle, between -π and π. */
export function wrapAngle(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}

export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}

export function lerpAngle(from: number, to: number, fraction: number): number {
  return from + wrapAngle(to - from) * fraction;
}

export function distanceToSegment(point: Vec, a: Vec, b: Vec): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const fraction = clamp(((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1), 0, 1);
  return length(a.x + dx * fraction - point.x, a.y + dy * fraction - point.y);
}
