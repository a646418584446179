import { length, type Vec } from "../../core/vector.ts";
import type { Motion } from "./motion.ts";

export function homing(values: { radius: number; strength: number }): Motion {
  const targetPosition: Vec = { x: 0, y: 0 };
  return (flight, targets) => {
    const target = targets.nearest(flight, values.radius, flight, targetPosition);
    if (!target) return;
    flight.homingTarget = target.id;
    const pull = values.strength / (length(targetPosition.x - flight.x, targetPosition.y - flight.y) || 1);
    flight.bend +=
      Math.abs(flight.headingX * (targetPosition.y - flight.y) - flight.headingY * (targetPosition.x - flight.x)) *
      pull;
    flight.setHeading(
      flight.headingX + (targetPosition.x - flight.x) * pull,
      flight.headingY + (targetPosition.y - flight.y) * pull,
    );
  };
}
