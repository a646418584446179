import { SHOT_KINDS } from "../content/shots.ts";
import { CUES, type GameEvent } from "../sim/world/events.ts";
import type { ByteReader, ByteWriter } from "./bytes.ts";
import { angle, FLAG, INTEGER, oneOf, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { KILLER } from "./weapon-columns.ts";

/** `fired` is not sent: a client derives it from the shot records. */
export type SentEvent = Exclude<GameEvent, { type: "fired" }>;

const TICK_AND_POSITION = { tick: INTEGER, x: INTEGER, y: INTEGER };

const LAYOUTS: { [K in SentEvent["type"]]: DeltaLayout<Extract<SentEvent, { type: K }>> } = {
  landed: new DeltaLayout({
    ...TICK_AND_POSITION,
    shot: INTEGER,
    target: INTEGER,
    normal: angle(64),
    by: INTEGER,
    side: INTEGER,
    kind: oneOf(SHOT_KINDS),
    missed: FLAG,
    type: oneOf(["landed"] as const),
  }),
  hurt: new DeltaLayout({
    ...TICK_AND_POSITION,
    target: INTEGER,
    by: INTEGER,
    amount: quantized(4),
    type: oneOf(["hurt"] as const),
  }),
  exploded: new DeltaLayout({
    ...TICK_AND_POSITION,
    side: INTEGER,
    radius: INTEGER,
    falloff: FLAG,
    shot: INTEGER,
    type: oneOf(["exploded"] as const),
  }),
  arced: new DeltaLayout({
    ...TICK_AND_POSITION,
    toX: INTEGER,
    toY: INTEGER,
    side: INTEGER,
    type: oneOf(["arced"] as const),
  }),
  cue: new DeltaLayout({ ...TICK_AND_POSITION, cue: oneOf(CUES), subject: INTEGER, type: oneOf(["cue"] as const) }),
  died: new DeltaLayout({
    ...TICK_AND_POSITION,
    target: INTEGER,
    actorType: oneOf(["creature", "ship", "turret"] as const),
    killer: KILLER,
    type: oneOf(["died"] as const),
  }),
};

const BY_TYPE = Object.entries(LAYOUTS) as [SentEvent["type"], DeltaLayout<SentEvent>][];

/** Writes a bit mask of the event types that are present, then a list for each. */
export function writeEvents(writer: ByteWriter, events: readonly SentEvent[]): void {
  const lists = BY_TYPE.map(([type, layout]) => ({ layout, list: events.filter((event) => event.type === type) }));
  writer.varint(lists.reduce((bits, { list }, index) => (list.length > 0 ? bits | (1 << index) : bits), 0));
  for (const { layout, list } of lists) if (list.length > 0) layout.writeList(writer, list);
}

/** Grouped by type, with deaths last. */
export function readEvents(reader: ByteReader): SentEvent[] {
  const bits = reader.varint();
  return BY_TYPE.flatMap(([, layout], index) => (bits & (1 << index) ? layout.readList(reader) : []));
}
