import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { LOBBY_MODES } from "../../shared/modes/registry.ts";
import { ReplayError } from "../../shared/replay/replay-error.ts";
import type { ModeStatus } from "../../shared/sim/world/world.ts";

const LIMITS = { items: 256, characters: 200, depth: 8 };

/** `recorded`, in the shape of `example`. A field that it lacks, or has with another type, takes the example's value. */
function conform(recorded: unknown, example: unknown, depth: number): unknown {
  if (depth > LIMITS.depth) return null;
  const shape = example ?? recorded;
  if (typeof shape !== typeof recorded || Array.isArray(shape) !== Array.isArray(recorded)) return example;
  if (typeof recorded === "string") return recorded.slice(0, LIMITS.characters);
  if (typeof recorded !== "object" || recorded === null) return recorded ?? example ?? null;
  if (Array.isArray(recorded)) {
    return recorded.slice(0, LIMITS.items).map((item) => conform(item, (example as unknown[] | null)?.[0], depth + 1));
  }
  const fieldOf = (object: unknown, key: string): unknown => (object as Record<string, unknown> | null)?.[key];
  const keys = Object.keys(shape as object).slice(0, LIMITS.items);
  return Object.fromEntries(
    keys.map((key) => [key, conform(fieldOf(recorded, key), fieldOf(example, key), depth + 1)]),
  );
}

/**
 * Returns a function that turns a recorded status into one that today's HUD can show. A new match's status gives the
 * shape, so a mode may gain fields that older replays lack.
 */
export function statusReader(modeId: string, map: ArenaMap): (recorded: unknown) => ModeStatus {
  const mode = LOBBY_MODES.find(({ id }) => id === modeId);
  if (!mode) throw new ReplayError("newer");
  let example: ModeStatus;
  try {
    example = mode.createRules(map, { ...defaultSettings(mode), map: map.id }, {}).status;
  } catch (cause) {
    throw new ReplayError("damaged", { cause });
  }
  let latest = { recorded: undefined as unknown, status: example };
  return (recorded) => {
    if (recorded !== latest.recorded) {
      latest = { recorded, status: { ...(conform(recorded, example, 0) as ModeStatus), mode: modeId } };
    }
    return latest.status;
  };
}
