// What the server sends each client 30 times a second: a few bytes of its own, then a body that all share.

import type { Gun } from "../sim/weapons/gun-state.ts";
import type { MoveState } from "../sim/world/actors.ts";
import type { ModeStatus } from "../sim/world/world.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { type Cell, FLAG, INTEGER, json, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { TableReader, TableWriter } from "./delta-table.ts";
import { ENTITY_LAYOUTS, ENTITY_LISTS, type Entities, type EntityTypes } from "./entity-layouts.ts";
import { readEvents, type SentEvent, writeEvents } from "./event-layouts.ts";
import { SHOT_RECORD, SHOT_STATE, type ShotRecord, type ShotState } from "./shot-records.ts";

/** The part for one client alone: its ship, finely enough to replay from, and how its inputs are arriving. */
export interface PlayerState
  extends Pick<MoveState, "x" | "y" | "vx" | "vy" | "boostCooldown">,
    Pick<Gun, "cooldown" | "rayGrowth"> {
  /** 0 for a spectator. */
  ship: number;
  /** Of the inputs since the last snapshot, the one with the least time to spare, and how many ticks that was. */
  minSlackTick: number;
  slack: number;
  /** The newest input, and how long ago it came, so that the client can time the round trip. */
  newestTick: number;
  newestAgeMs: number;
}

export interface SnapshotHeader {
  tick: number;
  /** What a tick costs the server. */
  tickMs: number;
  paused: boolean;
  status: ModeStatus;
}

/** What happened since the last snapshot. */
export interface SnapshotEvents {
  launches: readonly ShotRecord[];
  /** Fresh bases for shots that steer, whose copies may have drifted. */
  corrections: readonly ShotState[];
  events: readonly SentEvent[];
}

export interface Snapshot extends SnapshotHeader, Entities, SnapshotEvents {
  player: PlayerState;
}

const PLAYER_STATE = new DeltaLayout<PlayerState>({
  x: quantized(256),
  y: quantized(256),
  vx: quantized(32),
  vy: quantized(32),
  minSlackTick: INTEGER,
  newestTick: INTEGER,
  newestAgeMs: INTEGER,
  slack: INTEGER,
  cooldown: INTEGER,
  boostCooldown: INTEGER,
  rayGrowth: quantized(7200),
  ship: INTEGER,
});
const HEADER = new DeltaLayout<SnapshotHeader>({ tick: INTEGER, tickMs: quantized(20), paused: FLAG, status: json() });

const writer = new ByteWriter();

/** Writes a room's bodies, each as its difference from the last. A new one's first body is therefore complete. */
export class BodyWriter {
  private header = HEADER.blank.cells;
  private readonly tables = ENTITY_LISTS.map((name) => ({
    name,
    table: new TableWriter(ENTITY_LAYOUTS[name] as DeltaLayout<EntityTypes[keyof EntityTypes]>),
  }));

  write(header: SnapshotHeader, entities: Entities, news: SnapshotEvents): Uint8Array {
    const cells = HEADER.pack(header);
    HEADER.write(writer, cells, this.header);
    this.header = cells;
    for (const { name, table } of this.tables) table.write(writer, entities[name]);
    SHOT_RECORD.writeList(writer, news.launches);
    SHOT_STATE.writeList(writer, news.corrections);
    writeEvents(writer, news.events);
    return writer.finish();
  }
}

/** Puts one client's own part in front of the shared body. */
export class SnapshotWriter {
  private player: readonly Cell[] = PLAYER_STATE.blank.cells;

  write(player: PlayerState, body: Uint8Array): Uint8Array {
    const cells = PLAYER_STATE.pack(player);
    PLAYER_STATE.write(writer, cells, this.player);
    this.player = cells;
    writer.raw(body);
    return writer.finish();
  }
}

/** Must be given every snapshot of its connection, in order. */
export class SnapshotReader {
  private player = PLAYER_STATE.blank;
  private header = HEADER.blank;
  private readonly tables = ENTITY_LISTS.map((name) => ({
    name,
    table: new TableReader(ENTITY_LAYOUTS[name] as DeltaLayout<EntityTypes[keyof EntityTypes]>),
  }));

  read(bytes: Uint8Array): Snapshot {
    const reader = new ByteReader(bytes);
    this.player = PLAYER_STATE.read(reader, this.player);
    this.header = HEADER.read(reader, this.header);
    const entities = Object.fromEntries(this.tables.map(({ name, table }) => [name, table.read(reader)]));
    return {
      player: this.player.value,
      ...this.header.value,
      ...(entities as unknown as Entities),
      launches: SHOT_RECORD.readList(reader),
      corrections: SHOT_STATE.readList(reader),
      events: readEvents(reader),
    };
  }
}
