import { SHOT_KINDS } from "../content/shots.ts";
import { CUES, type GameEvent } from "../world/events.ts";
import type { Reader, Writer } from "./bytes.ts";
import { angle, FLAG, KILLER, oneOf, rounded, WHOLE } from "./columns.ts";
import { Layout } from "./layout.ts";

/** A client works out `fired` from the shots' own records. */
export type SentEvent = Exclude<GameEvent, { type: "fired" }>;

const MOMENT = { tick: WHOLE, x: WHOLE, y: WHOLE };

const LAYOUTS: { [K in SentEvent["type"]]: Layout<Extract<SentEvent, { type: K }>> } = {
  landed: new Layout({
    ...MOMENT,
    shot: WHOLE,
    target: WHOLE,
    normal: angle(64),
    by: WHOLE,
    side: WHOLE,
    kind: oneOf(SHOT_KINDS),
    missed: FLAG,
    type: oneOf(["landed"] as const),
  }),
  hurt: new Layout({ ...MOMENT, target: WHOLE, by: WHOLE, amount: rounded(4), type: oneOf(["hurt"] as const) }),
  exploded: new Layout({ ...MOMENT, side: WHOLE, radius: WHOLE, falloff: FLAG, type: oneOf(["exploded"] as const) }),
  arced: new Layout({ ...MOMENT, toX: WHOLE, toY: WHOLE, side: WHOLE, type: oneOf(["arced"] as const) }),
  cue: new Layout({ ...MOMENT, cue: oneOf(CUES), subject: WHOLE, type: oneOf(["cue"] as const) }),
  died: new Layout({
    ...MOMENT,
    target: WHOLE,
    what: oneOf(["creature", "ship", "turret"] as const),
    killer: KILLER,
    type: oneOf(["died"] as const),
  }),
};

const BY_TYPE = Object.entries(LAYOUTS) as [SentEvent["type"], Layout<SentEvent>][];

/** A bit for each type that has any, and then their lists. */
export function writeEvents(writer: Writer, events: readonly SentEvent[]): void {
  const lists = BY_TYPE.map(([type, layout]) => ({ layout, list: events.filter((event) => event.type === type) }));
  writer.whole(lists.reduce((bits, { list }, index) => (list.length > 0 ? bits | (1 << index) : bits), 0));
  for (const { layout, list } of lists) if (list.length > 0) layout.writeList(writer, list);
}

/** Grouped by type, with deaths last. */
export function readEvents(reader: Reader): SentEvent[] {
  const bits = reader.whole();
  return BY_TYPE.flatMap(([, layout], index) => (bits & (1 << index) ? layout.readList(reader) : []));
}
