import { SHOT_KINDS } from "../content/shots.ts";
import { CUES, type GameEvent } from "../sim/world/events.ts";
import type { ByteReader, ByteWriter } from "./bytes.ts";
import { angle, FLAG, INTEGER, oneOf, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { KILLER } from "./weapon-columns.ts";

/** A client works out `fired` from the shots' own records. */
export type SentEvent = Exclude<GameEvent, { type: "fired" }>;

const MOMENT = { tick: INTEGER, x: INTEGER, y: INTEGER };

const LAYOUTS: { [K in SentEvent["type"]]: DeltaLayout<Extract<SentEvent, { type: K }>> } = {
  landed: new DeltaLayout({
    ...MOMENT,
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
    ...MOMENT,
    target: INTEGER,
    by: INTEGER,
    amount: quantized(4),
    type: oneOf(["hurt"] as const),
  }),
  exploded: new DeltaLayout({
    ...MOMENT,
    side: INTEGER,
    radius: INTEGER,
    falloff: FLAG,
    type: oneOf(["exploded"] as const),
  }),
  arced: new DeltaLayout({ ...MOMENT, toX: INTEGER, toY: INTEGER, side: INTEGER, type: oneOf(["arced"] as const) }),
  cue: new DeltaLayout({ ...MOMENT, cue: oneOf(CUES), subject: INTEGER, type: oneOf(["cue"] as const) }),
  died: new DeltaLayout({
    ...MOMENT,
    target: INTEGER,
    actorType: oneOf(["creature", "ship", "turret"] as const),
    killer: KILLER,
    type: oneOf(["died"] as const),
  }),
};

const BY_TYPE = Object.entries(LAYOUTS) as [SentEvent["type"], DeltaLayout<SentEvent>][];

/** A bit for each type that has any, and then their lists. */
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
