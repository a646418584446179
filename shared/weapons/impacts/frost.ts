import { LIMITS } from "../../content/limits.ts";
import { ticks } from "../../world/time.ts";
import { cue, nextId } from "../../world/world.ts";
import type { Impact } from "./impact.ts";

export function frost(values: { radius: number; seconds: number }): Impact {
  const { radius, seconds } = values;
  return {
    kind: "frost",
    values,
    onMiss: false,
    run(world, landing) {
      const { x, y, source } = landing;
      if (world.fields.length >= LIMITS.fields) world.fields.shift();
      world.fields.push({ id: nextId(world), x, y, radius, side: source.side, endsAt: world.tick + ticks(seconds) });
      cue(world, "frost", landing);
    },
  };
}
