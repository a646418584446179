import { hurt } from "../../world/damage.ts";
import { distance, type Vec } from "../../world/vector.ts";
import { outlookOf } from "../projectiles.ts";
import { clearOf, type Impact, powerOf } from "./impact.ts";

/** Each hop goes to the nearest enemy in sight that this chain hasn't touched. */
export function chain(values: { hops: number; reach: number; damage: number }): Impact {
  const { hops, reach, damage } = values;
  return {
    kind: "chain",
    values,
    onMiss: false,
    run(world, landing) {
      const { source } = landing;
      const touched = new Set([landing.target]);
      let from: Vec = clearOf(landing);
      for (let hop = 0; hop < hops; hop++) {
        const next = world.targets
          .overlapping(from, reach, outlookOf(world, source))
          .sort((a, b) => distance(from, a) - distance(from, b))
          .find((sighting) => !touched.has(sighting.target) && world.terrain.isClear(from, sighting));
        if (!next) return;
        const { x, y } = from;
        world.events.push({ type: "arced", tick: world.tick, x, y, toX: next.x, toY: next.y, side: source.side });
        hurt(world, next.target, damage * powerOf(landing), source.killer);
        touched.add(next.target);
        from = next;
      }
    },
  };
}
