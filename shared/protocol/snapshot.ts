// The snapshot that each client gets 30 times a second: its own player state, then a body shared by all clients.

import type { GunState } from "../sim/weapons/gun-state.ts";
import type { MoveState } from "../sim/world/actors.ts";
import type { ModeStatus } from "../sim/world/world.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { type Cell, FLAG, INTEGER, json, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { TableReader, TableWriter } from "./delta-table.ts";
import { ENTITY_LAYOUTS, ENTITY_LISTS, type Entities, type EntityTypes } from "./entity-layouts.ts";
import { readEvents, type SentEvent, writeEvents } from "./event-layouts.ts";
import { RELAYED_MOVES_LAYOUT, type RelayedMoves } from "./relayed-moves.ts";
import { SHOT_RECORD_LAYOUT, SHOT_STATE_LAYOUT, type ShotRecord, type ShotState } from "./shot-records.ts";

/** The per-client part: its ship, precise enough for reconciliation, and the timing of its inputs. */
export interface PlayerState
  extends Pick<MoveState, "x" | "y" | "vx" | "vy" | "boostCooldown">,
    Pick<GunState, "cooldown" | "rayGrowth"> {
  /** 0 for a spectator. */
  ship: number;
  /** Of the inputs since the last snapshot, the tick of the one that arrived least early, and how many ticks early. */
  minSlackTick: number;
  slack: number;
  /** The tick of the newest input and the time since it arrived, from which the client measures round-trip time. */
  newestTick: number;
  newestAgeMs: number;
}

export interface SnapshotHeader {
  tick: number;
  /** The time that the server takes to run a tick. */
  tickMs: number;
  paused: boolean;
  status: ModeStatus;
}

/** What happened since the last snapshot. */
export interface SnapshotEvents {
  launches: readonly ShotRecord[];
  /** Current states of shots that steer, because a client's simulation of them may have diverged. */
  corrections: readonly ShotState[];
  events: readonly SentEvent[];
}

export interface Snapshot extends SnapshotHeader, Entities, SnapshotEvents {
  relayedMoves: readonly RelayedMoves[];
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
  slack: quantized(8),
  cooldown: INTEGER,
  boostCooldown: INTEGER,
  rayGrowth: quantized(7200),
  ship: INTEGER,
});
const HEADER = new DeltaLayout<SnapshotHeader>({ tick: INTEGER, tickMs: quantized(20), paused: FLAG, status: json() });

const writer = new ByteWriter();

/** Writes each snapshot body as a delta from the previous one. A new writer's first body is a full snapshot. */
export class BodyWriter {
  private header = HEADER.initial.cells;
  private readonly relayedMoves = new TableWriter(RELAYED_MOVES_LAYOUT);
  private readonly tables = ENTITY_LISTS.map((name) => ({
    name,
    table: new TableWriter(ENTITY_LAYOUTS[name] as DeltaLayout<EntityTypes[keyof EntityTypes]>),
  }));

  write(
    header: SnapshotHeader,
    entities: Entities,
    recent: SnapshotEvents,
    relayedMoves: readonly RelayedMoves[] = [],
  ): Uint8Array {
    const cells = HEADER.pack(header);
    HEADER.write(writer, cells, this.header);
    this.header = cells;
    for (const { name, table } of this.tables) table.write(writer, entities[name]);
    this.relayedMoves.write(writer, relayedMoves);
    SHOT_RECORD_LAYOUT.writeList(writer, recent.launches);
    SHOT_STATE_LAYOUT.writeList(writer, recent.corrections);
    writeEvents(writer, recent.events);
    return writer.finish();
  }
}

/** Writes one client's player state, followed by the shared body. */
export class SnapshotWriter {
  private player: readonly Cell[] = PLAYER_STATE.initial.cells;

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
  private player = PLAYER_STATE.initial;
  private header = HEADER.initial;
  private readonly relayedMoves = new TableReader(RELAYED_MOVES_LAYOUT);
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
      relayedMoves: this.relayedMoves.read(reader),
      launches: SHOT_RECORD_LAYOUT.readList(reader),
      corrections: SHOT_STATE_LAYOUT.readList(reader),
      events: readEvents(reader),
    };
  }
}
