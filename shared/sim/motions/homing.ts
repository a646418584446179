import { length, type Vec } from "../../core/vector.ts";
import type { Motion } from "./motion.ts";

export function homing(values: { radius: number; strength: number }): Motion {
  const seen: Vec = { x: 0, y: 0 };
  return (flight, targets) => {
    const target = targets.nearest(flight, values.radius, flight, seen);
    if (!target) return;
    flight.sensed = target.id;
    const pull = values.strength / (length(seen.x - flight.x, seen.y - flight.y) || 1);
    flight.head(flight.headingX + (seen.x - flight.x) * pull, flight.headingY + (seen.y - flight.y) * pull);
  };
}
