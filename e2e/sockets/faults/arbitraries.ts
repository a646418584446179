import * as fc from "fast-check";
import { DIFFICULTIES } from "../../../shared/content/bots.ts";
import { TURRETS } from "../../../shared/content/turrets.ts";
import { MODE_IDS } from "../../../shared/modes/registry.ts";

const text = fc.string({ unit: "binary" });
const type = (...names: string[]) => fc.constantFrom(...names);
const optional = { requiredKeys: [] };
const access = type("public", "private", "quick");
const settings = fc.record(
  {
    mode: type(...MODE_IDS),
    teams: fc.boolean(),
    fillTo: fc.nat(17),
    difficulty: type(...DIFFICULTIES),
    lethalBats: fc.boolean(),
  },
  optional,
);

export const OPTIONS = fc.record(
  {
    name: text,
    access,
    settings,
    start: fc.boolean(),
    spectate: fc.boolean(),
    reconnectionToken: type("guess", "__proto__"),
  },
  optional,
);

export const LOBBY_REQUESTS = fc.record({
  type: type("chat", "ready", "team", "spectate", "pause", "configure", "access", "start", "gather", "kick"),
  text,
  ready: fc.boolean(),
  team: fc.nat(3),
  spectator: fc.boolean(),
  paused: fc.boolean(),
  settings,
  access,
  member: type("nobody", "constructor"),
});

export const COMMANDS = fc.record({
  type: type("build", "upgrade", "sell", "choose", "reroll", "mode"),
  name: type("call-wave", "play-endless"),
  kind: type(...Object.keys(TURRETS), "toString"),
  x: fc.oneof(fc.nat(3000), fc.double()),
  y: fc.oneof(fc.nat(3000), fc.double()),
  turret: fc.nat(20),
  index: fc.nat(4),
});

/** Generates a valid message, a message with one invalid field, or an arbitrary value. */
export function validOrInvalid(valid: fc.Arbitrary<object>): fc.Arbitrary<unknown> {
  const anything = fc.anything({ maxDepth: 2, maxKeys: 3 });
  const corrupted = fc.tuple(valid, fc.nat(), anything).map(([message, pick, value]) => {
    const fields = Object.keys(message);
    return { ...message, [fields[pick % fields.length] ?? "name"]: value };
  });
  return fc.oneof(valid, corrupted, anything);
}
