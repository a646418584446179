import { hurt } from "../../world/damage.ts";
import { distance, toward } from "../../world/vector.ts";
import { outlookOf } from "../projectiles.ts";
import { clearOf, type Impact, powerOf } from "./impact.ts";

export function explosion(values: { radius: number; damage: number; falloff: boolean; onMiss: boolean }): Impact {
  const { radius, damage, falloff, onMiss } = values;
  return {
    kind: "explosion",
    values,
    onMiss,
    run(world, landing) {
      const { source } = landing;
      const heart = clearOf(landing);
      world.events.push({ type: "exploded", tick: world.tick, ...heart, side: source.side, radius, falloff });
      for (const sighting of world.targets.overlapping(heart, radius, outlookOf(world, source))) {
        const share = falloff ? 1 - distance(heart, sighting) / radius : 1;
        if (share <= 0 || !world.terrain.isClear(heart, sighting)) continue;
        hurt(world, sighting.target, damage * share * powerOf(landing), source.killer, toward(heart, sighting));
      }
    },
  };
}
