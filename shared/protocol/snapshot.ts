// What the server sends each client 30 times a second: a few bytes of its own, then a body that all share.
import type { ModeStatus } from "../modes/status.ts";
import type { Gun } from "../weapons/gun.ts";
import type { Helm } from "../world/ship-move.ts";
import { Reader, Writer } from "./bytes.ts";
import { type Cell, FLAG, json, rounded, WHOLE } from "./columns.ts";
import { readEvents, type SentEvent, writeEvents } from "./event-layouts.ts";
import { Layout } from "./layout.ts";
import { SHOT_BASE, SHOT_RECORD, type ShotBase, type ShotRecord } from "./shot-records.ts";
import { type Scenery, STATE_LAYOUTS, THING_NAMES, type Things } from "./state-layouts.ts";
import { TableReader, TableWriter } from "./table.ts";

/** The part for one client alone: its ship, finely enough to replay from, and how its inputs are arriving. */
export interface Personal
  extends Pick<Helm, "x" | "y" | "vx" | "vy" | "boostWait">,
    Pick<Gun, "cooldown" | "rayGrowth"> {
  /** 0 for a spectator. */
  ship: number;
  /** Of the inputs since the last snapshot, the one with the least time to spare, and how many ticks that was. */
  tightestTick: number;
  slack: number;
  /** The newest input, and how long ago it came, so that the client can time the round trip. */
  newestTick: number;
  newestAgeMs: number;
}

export interface Heading {
  tick: number;
  /** What a tick costs the server. */
  tickMs: number;
  paused: boolean;
  status: ModeStatus;
}

/** What happened since the last snapshot. */
export interface News {
  launches: readonly ShotRecord[];
  /** Fresh bases for shots that steer, whose copies may have drifted. */
  rebases: readonly ShotBase[];
  events: readonly SentEvent[];
}

export interface Snapshot extends Heading, Scenery, News {
  personal: Personal;
}

const PERSONAL = new Layout<Personal>({
  x: rounded(256),
  y: rounded(256),
  vx: rounded(32),
  vy: rounded(32),
  tightestTick: WHOLE,
  newestTick: WHOLE,
  newestAgeMs: WHOLE,
  slack: WHOLE,
  cooldown: WHOLE,
  boostWait: WHOLE,
  rayGrowth: rounded(7200),
  ship: WHOLE,
});
const HEADING = new Layout<Heading>({ tick: WHOLE, tickMs: rounded(20), paused: FLAG, status: json() });

const writer = new Writer();

/** Writes a room's bodies, each as its difference from the last. A new one's first body is therefore complete. */
export class BodyWriter {
  private heading = HEADING.blank.cells;
  private readonly tables = THING_NAMES.map((name) => ({
    name,
    table: new TableWriter(STATE_LAYOUTS[name] as Layout<Things[keyof Things]>),
  }));

  write(heading: Heading, scenery: Scenery, news: News): Uint8Array {
    const cells = HEADING.pack(heading);
    HEADING.write(writer, cells, this.heading);
    this.heading = cells;
    for (const { name, table } of this.tables) table.write(writer, scenery[name]);
    SHOT_RECORD.writeList(writer, news.launches);
    SHOT_BASE.writeList(writer, news.rebases);
    writeEvents(writer, news.events);
    return writer.finish();
  }
}

/** Puts one client's own part in front of the shared body. */
export class SnapshotWriter {
  private personal: readonly Cell[] = PERSONAL.blank.cells;

  write(personal: Personal, body: Uint8Array): Uint8Array {
    const cells = PERSONAL.pack(personal);
    PERSONAL.write(writer, cells, this.personal);
    this.personal = cells;
    writer.raw(body);
    return writer.finish();
  }
}

/** Must be given every snapshot of its connection, in order. */
export class SnapshotReader {
  private personal = PERSONAL.blank;
  private heading = HEADING.blank;
  private readonly tables = THING_NAMES.map((name) => ({
    name,
    table: new TableReader(STATE_LAYOUTS[name] as Layout<Things[keyof Things]>),
  }));

  read(bytes: Uint8Array): Snapshot {
    const reader = new Reader(bytes);
    this.personal = PERSONAL.read(reader, this.personal);
    this.heading = HEADING.read(reader, this.heading);
    const scenery = Object.fromEntries(this.tables.map(({ name, table }) => [name, table.read(reader)]));
    return {
      personal: this.personal.value,
      ...this.heading.value,
      ...(scenery as unknown as Scenery),
      launches: SHOT_RECORD.readList(reader),
      rebases: SHOT_BASE.readList(reader),
      events: readEvents(reader),
    };
  }
}
