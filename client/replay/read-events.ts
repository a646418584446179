import { SHOT_KINDS } from "../../shared/content/shots.ts";
import { cleanText } from "../../shared/core/text.ts";
import type { Chunk } from "../../shared/replay/read-chunk.ts";
import type { Sample } from "../../shared/replay/table.ts";
import type { Killer } from "../../shared/sim/world/entity-states.ts";
import { CUES, type GameEvent } from "../../shared/sim/world/events.ts";
import { coordinate, oneOf, partList, positionOf, radiusOf, sideOf } from "./read-values.ts";

/** Of each type, in one frame. */
const MAX_EVENTS = 1024;
const MAX_KILLER_NAME = 40;

type NameOf = (ship: number) => string;
type Details<Type> = Omit<Extract<GameEvent, { type: Type }>, "type" | "tick" | "x" | "y">;

function killerOf(row: Sample, nameOf: NameOf): Killer | null {
  const cause = oneOf(["weapon", "turret", "creature"] as const, row.json("cause"), null);
  if (!cause) return null;
  const ship = row.number("killer");
  const recordedName = row.json("killerName");
  const ownName = typeof recordedName === "string" ? cleanText(recordedName.slice(0, 200), MAX_KILLER_NAME) : "Sentry";
  return { ship, name: ship === 0 ? ownName : nameOf(ship), cause, parts: partList(row.json("parts")) };
}

/** In the order that they are played, with deaths last. Null for an event that this release cannot show. */
const READERS: { [Type in GameEvent["type"]]: (row: Sample, nameOf: NameOf) => Details<Type> | null } = {
  fired: (row) => ({
    by: row.number("by"),
    side: sideOf(row),
    kind: oneOf(SHOT_KINDS, row.json("kind"), "bolt"),
    angle: row.number("angle"),
  }),
  landed: (row) => ({
    shot: row.number("shot"),
    by: row.number("by"),
    side: sideOf(row),
    kind: oneOf(SHOT_KINDS, row.json("kind"), "bolt"),
    missed: row.flag("missed"),
    target: row.number("target"),
    normal: row.number("normal"),
  }),
  hurt: (row) => ({ target: row.number("target"), by: row.number("by"), amount: row.number("amount") }),
  exploded: (row) => ({
    shot: row.number("shot"),
    side: sideOf(row),
    radius: radiusOf(row, "radius"),
    falloff: row.flag("falloff"),
  }),
  arced: (row) => ({ side: sideOf(row), toX: coordinate(row.number("toX")), toY: coordinate(row.number("toY")) }),
  cue(row) {
    const cue = oneOf(CUES, row.json("cue"), null);
    return cue && { cue, subject: row.number("subject") };
  },
  died: (row, nameOf) => ({
    target: row.number("target"),
    actorType: oneOf(["ship", "creature", "turret"] as const, row.json("actorType"), "creature"),
    killer: killerOf(row, nameOf),
  }),
};

/** A chunk's events after one fractional tick, and up to another. */
export function eventsBetween(chunk: Chunk, after: number, upTo: number, nameOf: NameOf): GameEvent[] {
  return Object.entries(READERS).flatMap(([type, read]) =>
    (chunk.get(type)?.between(after, upTo, MAX_EVENTS) ?? []).flatMap((row) => {
      const details = read(row, nameOf);
      return details ? [{ type, tick: row.tick, ...positionOf(row), ...details } as GameEvent] : [];
    }),
  );
}
