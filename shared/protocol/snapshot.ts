// The snapshot that each client gets 30 times a second: its own player state, then chunks that clients share. The first
// chunk is the global one. Each of the others is about one region of the map.

import type { GunState } from "../sim/weapons/gun-state.ts";
import type { MoveState } from "../sim/world/actors.ts";
import type { Entity, ShipState } from "../sim/world/entity-states.ts";
import type { ModeStatus } from "../sim/world/world.ts";
import { BitReader, BitWriter, type Code } from "./bits.ts";
import { type Cell, FLAG, frequent, INTEGER, json, linear, quantized } from "./columns.ts";
import { DeltaLayout } from "./delta-layout.ts";
import { type Entities, GLOBAL_LAYOUTS, type GlobalTypes, type RosterEntry } from "./entity-layouts.ts";
import { type RegionContents, RegionReader, RegionWriter, type SnapshotEvents } from "./region-stream.ts";
import type { ShipMotion } from "./ship-motion.ts";
import { FAN_LAYOUT, readShots, writeShots } from "./shot-layouts.ts";
import type { ShotRecord } from "./shot-records.ts";
import { type Lists, TableSetReader, TableSetWriter } from "./table-set.ts";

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

/** `ships` has every ship. The other lists but turrets and pickups have only what is in the client's regions. */
export interface Snapshot extends SnapshotHeader, Entities, SnapshotEvents {
  /** Of the ships in the client's regions. Any other ship's position is rough. */
  motions: readonly ShipMotion[];
  player: PlayerState;
}

const PLAYER_STATE = new DeltaLayout<PlayerState>({
  x: linear(quantized(256), 0, 7, 9, 11),
  y: linear(quantized(256), 0, 7, 9, 11),
  vx: linear(quantized(32), 0, 7, 10, 13),
  vy: linear(quantized(32), 0, 7, 10, 13),
  minSlackTick: linear(INTEGER, 0, 2, 4),
  newestTick: linear(INTEGER, 0, 2, 4),
  newestAgeMs: frequent(INTEGER, 0, 3, 5),
  slack: frequent(quantized(8), 0, 3, 5),
  cooldown: linear(INTEGER, 0, 6, 10),
  boostCooldown: linear(INTEGER, 0, 2, 8),
  rayGrowth: quantized(7200),
  ship: INTEGER,
});
const HEADER = new DeltaLayout<SnapshotHeader>({
  tick: linear(INTEGER, 0, 3),
  tickMs: quantized(20),
  paused: FLAG,
  status: json(),
});

/** The kinds of chunk that follow the global one. */
const [DELTA, BASELINE, SHOTS] = [0, 1, 2];
const CHUNK_KIND: Code = [0, 1];
const REGION_INDEX: Code = [0, 6, 8];

const writer = new BitWriter();

/** Encodes the global chunk: the header, and the tables that every client gets. */
export class GlobalEncoder {
  private readonly header = HEADER.newRow();
  private readonly tables = new TableSetWriter<GlobalTypes>(GLOBAL_LAYOUTS);

  delta(header: SnapshotHeader, lists: Lists<GlobalTypes>): Uint8Array {
    HEADER.write(writer, this.header, HEADER.pack(header));
    this.tables.write(writer, lists);
    return writer.finish();
  }

  /** Stands in for the latest delta in a client's first snapshot. */
  baseline(): Uint8Array {
    HEADER.writeRow(writer, this.header);
    this.tables.writeBaseline(writer);
    return writer.finish();
  }
}

/** Encodes one region's chunks. */
export class RegionEncoder {
  private readonly index: number;
  private readonly stream = new RegionWriter();

  constructor(index: number) {
    this.index = index;
  }

  delta(contents: RegionContents, roster: readonly RosterEntry[]): Uint8Array {
    this.begin(DELTA);
    this.stream.write(writer, contents, roster);
    return writer.finish();
  }

  /** Stands in for the latest delta, for a client that didn't get the one before it. */
  baseline(shots: readonly ShotRecord[], roster: readonly RosterEntry[]): Uint8Array {
    this.begin(BASELINE);
    this.stream.writeBaseline(writer, shots, roster);
    return writer.finish();
  }

  private begin(kind: number): void {
    writer.unsigned(kind, CHUNK_KIND);
    writer.unsigned(this.index, REGION_INDEX);
  }
}

/** A chunk of shots in flight, for clients that didn't get their launch. */
export function encodeShots(shots: readonly ShotRecord[], roster: readonly RosterEntry[]): Uint8Array {
  writer.unsigned(SHOTS, CHUNK_KIND);
  writeShots(writer, FAN_LAYOUT.newRow(), shots, roster);
  return writer.finish();
}

/** Writes one client's player state, followed by its chunks. */
export class SnapshotWriter {
  private readonly player = PLAYER_STATE.newRow();
  private readonly cells: Cell[] = [];

  /** The bytes are valid only until anything else is encoded. */
  write(player: PlayerState, chunks: readonly Uint8Array[]): Uint8Array {
    PLAYER_STATE.write(writer, this.player, PLAYER_STATE.pack(player, this.cells));
    return writer.finishWith(chunks);
  }
}

const FAR_MOTION = { x: 0, y: 0, aim: 0, boosting: false, slowed: false, rayGrowth: 0, rayStartedAt: 0 };

function shipOf(entry: RosterEntry, motion: typeof FAR_MOTION): ShipState {
  const { x, y, aim, boosting, slowed, rayGrowth, rayStartedAt } = motion;
  return { x, y, aim, boosting, slowed, rayGrowth, rayStartedAt, ...entry };
}

function byId<T extends { id: number }>(lists: readonly (readonly T[])[]): readonly T[] {
  return lists.length === 1 ? (lists[0] as T[]) : lists.flat().sort((a, b) => a.id - b.id);
}

/** Must be given every snapshot of its connection, in order. */
export class SnapshotReader {
  private readonly player = PLAYER_STATE.newRow();
  private header = HEADER.newRow();
  private readonly tables = new TableSetReader<GlobalTypes>(GLOBAL_LAYOUTS);
  private readonly regions = new Map<number, RegionReader>();
  private isFirst = true;

  read(bytes: Uint8Array): Snapshot {
    const reader = new BitReader(bytes);
    const player = PLAYER_STATE.read(reader, this.player);
    reader.align();
    if (this.isFirst) this.header = HEADER.readRow(reader);
    else HEADER.read(reader, this.header);
    const { roster, farShips, turrets, pickups } = this.tables.read(reader, this.isFirst);
    this.isFirst = false;

    const regions: RegionContents[] = [];
    const arrivals: ShotRecord[] = [];
    while (reader.align()) {
      const kind = reader.unsigned(CHUNK_KIND);
      if (kind === SHOTS) arrivals.push(...readShots(reader, FAN_LAYOUT.newRow(), roster));
      else regions.push(this.readRegion(reader, kind, roster));
    }
    const motions = byId(regions.map((region) => region.motions));
    const near = new Map(motions.map((motion) => [motion.id, motion]));
    const far = (index: number): typeof FAR_MOTION => ({ ...FAR_MOTION, ...(farShips[index] as Entity) });
    return {
      player,
      ...this.header.value,
      ships: roster.map((entry, index) => shipOf(entry, near.get(entry.id) ?? far(index))),
      turrets,
      pickups,
      motions,
      creatures: byId(regions.map(({ creatures }) => creatures)),
      slowFields: byId(regions.map(({ slowFields }) => slowFields)),
      warnings: byId(regions.map(({ warnings }) => warnings)),
      launches: regions.flatMap(({ launches }) => launches).concat(arrivals),
      corrections: regions.flatMap(({ corrections }) => corrections),
      events: regions.flatMap(({ events }) => events),
    };
  }

  private readRegion(reader: BitReader, kind: number, roster: readonly RosterEntry[]): RegionContents {
    const index = reader.unsigned(REGION_INDEX);
    const region = this.regions.get(index) ?? new RegionReader();
    this.regions.set(index, region);
    return kind === BASELINE ? region.readBaseline(reader, roster) : region.read(reader, roster);
  }
}
