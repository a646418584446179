// Events come in runs about one place, shooter and target: a hit, its damage, an arc and a death. So each field is a
// delta from the same field of the last event that had it, whatever that event's type.
import { SHOT_KINDS } from "../content/shots.ts";
import { partsOf } from "../sim/weapons/weapon.ts";
import type { Killer } from "../sim/world/entity-states.ts";
import { CUES, type GameEvent } from "../sim/world/events.ts";
import type { BitReader, BitWriter, Code } from "./bits.ts";
import { angle, type Column, coded, FLAG, INTEGER, oneOf, quantized } from "./columns.ts";
import type { Columns } from "./delta-layout.ts";
import type { RosterEntry } from "./entity-layouts.ts";
import { KILLER, PART_LIST, WEAPON } from "./weapon-columns.ts";

/** `fired` is not sent: a client derives it from the shot records. */
export type SentEvent = Exclude<GameEvent, { type: "fired" }>;

/** The last value of each field. */
export type EventContext = number[];

const POSITION = coded(INTEGER, 0, 6, 9, 12);
const TICK_AND_POSITION = { tick: coded(INTEGER, 0, 2, 5), x: POSITION, y: POSITION };
const TARGET = coded(INTEGER, 0, 6, 13);
const SHOOTER = coded(INTEGER, 0, 4, 8);
const SHOT = coded(INTEGER, 4, 8, 12);
const SIDE = coded(INTEGER, 0, 4, 7);
const SWITCH = coded(FLAG, 0, 1);

/** A death's killer follows its fields. */
const COLUMNS: { [K in SentEvent["type"]]: Columns<Omit<Extract<SentEvent, { type: K }>, "type" | "killer">> } = {
  hurt: { ...TICK_AND_POSITION, target: TARGET, by: SHOOTER, amount: coded(quantized(4), 0, 6, 8) },
  landed: {
    ...TICK_AND_POSITION,
    shot: SHOT,
    target: TARGET,
    normal: coded(angle(64), 6, 6),
    by: SHOOTER,
    side: SIDE,
    kind: coded(oneOf(SHOT_KINDS), 0, 3),
    missed: SWITCH,
  },
  cue: { ...TICK_AND_POSITION, cue: coded(oneOf(CUES), 0, 4, 5), subject: TARGET },
  arced: { ...TICK_AND_POSITION, toX: POSITION, toY: POSITION, side: SIDE },
  died: {
    ...TICK_AND_POSITION,
    target: TARGET,
    actorType: coded(oneOf(["creature", "ship", "turret"] as const), 0, 2),
  },
  exploded: { ...TICK_AND_POSITION, side: SIDE, radius: coded(INTEGER, 0, 8), falloff: SWITCH, shot: SHOT },
};

/** Fields that are deltas from another's last value. */
const SHARED: Record<string, string> = { toX: "x", toY: "y", subject: "target" };
/** Ids that are often 0, for none. That takes one bit, and doesn't become the last value. */
const OPTIONAL = ["shot", "subject", "by"];
const SLOTS = [...new Set(Object.values(COLUMNS).flatMap(Object.keys))].filter((key) => !(key in SHARED));

const TYPES = Object.keys(COLUMNS) as SentEvent["type"][];
const FIELDS = TYPES.map((type) =>
  Object.entries<Column<unknown>>(COLUMNS[type]).map(([key, { pack, unpack, code = [] }]) => ({
    ...{ key, pack, unpack, code },
    slot: SLOTS.indexOf(SHARED[key] ?? key),
    optional: OPTIONAL.includes(key) || (type === "landed" && key === "target"),
  })),
);
type Field = (typeof FIELDS)[number][number];

const TYPE: Code = [0, 1, 2];
const COUNT: Code = [2, 4, 7];
const ROSTER_INDEX: Code = [3, 6];
const CONTEXT_VALUE: Code = [4, 13];

export function newEventContext(): EventContext {
  return SLOTS.map(() => 0);
}

export function writeEventContext(writer: BitWriter, context: EventContext): void {
  for (const value of context) writer.signed(value, CONTEXT_VALUE);
}

export function readEventContext(reader: BitReader): EventContext {
  return SLOTS.map(() => reader.signed(CONTEXT_VALUE));
}

/** Most killers are a ship with the weapon that it still has, and are sent as its place in the roster. */
function writeKiller(writer: BitWriter, killer: Killer | null, roster: readonly RosterEntry[]): void {
  const index = roster.findIndex(
    ({ id, name, weapon }) =>
      id === killer?.ship &&
      name === killer.name &&
      killer.cause === "weapon" &&
      WEAPON.pack(weapon) === PART_LIST.pack(killer.parts),
  );
  writer.flag(index >= 0);
  if (index >= 0) writer.unsigned(index, ROSTER_INDEX);
  else writer.text(KILLER.pack(killer) as string);
}

function readKiller(reader: BitReader, roster: readonly RosterEntry[]): Killer | null {
  if (!reader.flag()) return KILLER.unpack(reader.text());
  const { id, name, weapon } = roster[reader.unsigned(ROSTER_INDEX)] as RosterEntry;
  return { ship: id, name, cause: "weapon", parts: partsOf(weapon) };
}

export function writeEvents(
  writer: BitWriter,
  context: EventContext,
  events: readonly SentEvent[],
  roster: readonly RosterEntry[],
): void {
  writer.unsigned(events.length, COUNT);
  for (const event of events) {
    const type = TYPES.indexOf(event.type);
    writer.unsigned(type, TYPE);
    for (const { key, pack, code, slot, optional } of FIELDS[type] as Field[]) {
      const cell = pack(event[key as keyof SentEvent]) as number;
      if (optional) writer.flag(cell !== 0);
      if (optional && cell === 0) continue;
      writer.signed(cell - (context[slot] as number), code);
      context[slot] = cell;
    }
    if (event.type === "died") writeKiller(writer, event.killer, roster);
  }
}

export function readEvents(reader: BitReader, context: EventContext, roster: readonly RosterEntry[]): SentEvent[] {
  return Array.from({ length: reader.unsigned(COUNT) }, () => {
    const type = reader.unsigned(TYPE);
    const event: Record<string, unknown> = { type: TYPES[type] };
    for (const { key, unpack, code, slot, optional } of FIELDS[type] as Field[]) {
      const present = !optional || reader.flag();
      if (present) context[slot] = (context[slot] as number) + reader.signed(code);
      event[key] = present ? unpack(context[slot] as number) : 0;
    }
    if (event.type === "died") event.killer = readKiller(reader, roster);
    return event as unknown as SentEvent;
  });
}
