// One region of the map as a stream of deltas, which a reader can join at any snapshot by way of a baseline.
import type { BitReader, BitWriter } from "./bits.ts";
import { REGION_LAYOUTS, type RegionTypes, type RosterEntry } from "./entity-layouts.ts";
import {
  newEventContext,
  readEventContext,
  readEvents,
  type SentEvent,
  writeEventContext,
  writeEvents,
} from "./event-layouts.ts";
import { FAN_LAYOUT, readShots, SHOT_STATE_LAYOUT, writeShots } from "./shot-layouts.ts";
import type { ShotRecord, ShotState } from "./shot-records.ts";
import { type Lists, TableSetReader, TableSetWriter } from "./table-set.ts";

/** What happened since the last snapshot. */
export interface SnapshotEvents {
  launches: readonly ShotRecord[];
  /** Current states of shots that steer, because a client's simulation of them may have diverged. */
  corrections: readonly ShotState[];
  events: readonly SentEvent[];
}

export type RegionContents = Lists<RegionTypes> & SnapshotEvents;

export class RegionWriter {
  private readonly tables = new TableSetWriter<RegionTypes>(REGION_LAYOUTS);
  private readonly lastFan = FAN_LAYOUT.newRow();
  private readonly lastCorrection = SHOT_STATE_LAYOUT.newRow();
  private readonly eventContext = newEventContext();

  write(writer: BitWriter, contents: RegionContents, roster: readonly RosterEntry[]): void {
    this.tables.write(writer, contents);
    writeShots(writer, this.lastFan, contents.launches, roster);
    SHOT_STATE_LAYOUT.writeList(writer, this.lastCorrection, contents.corrections);
    writeEvents(writer, this.eventContext, contents.events, roster);
  }

  /** The region as it was last written, with the shots that are in flight there. */
  writeBaseline(writer: BitWriter, shots: readonly ShotRecord[], roster: readonly RosterEntry[]): void {
    this.tables.writeBaseline(writer);
    writeShots(writer, FAN_LAYOUT.newRow(), shots, roster);
    FAN_LAYOUT.writeRow(writer, this.lastFan);
    SHOT_STATE_LAYOUT.writeRow(writer, this.lastCorrection);
    writeEventContext(writer, this.eventContext);
  }
}

export class RegionReader {
  private readonly tables = new TableSetReader<RegionTypes>(REGION_LAYOUTS);
  private lastFan = FAN_LAYOUT.newRow();
  private lastCorrection = SHOT_STATE_LAYOUT.newRow();
  private eventContext = newEventContext();

  read(reader: BitReader, roster: readonly RosterEntry[]): RegionContents {
    return {
      ...this.tables.read(reader, false),
      launches: readShots(reader, this.lastFan, roster),
      corrections: SHOT_STATE_LAYOUT.readList(reader, this.lastCorrection),
      events: readEvents(reader, this.eventContext, roster),
    };
  }

  readBaseline(reader: BitReader, roster: readonly RosterEntry[]): RegionContents {
    const lists = this.tables.read(reader, true);
    const launches = readShots(reader, FAN_LAYOUT.newRow(), roster);
    this.lastFan = FAN_LAYOUT.readRow(reader);
    this.lastCorrection = SHOT_STATE_LAYOUT.readRow(reader);
    this.eventContext = readEventContext(reader);
    return { ...lists, launches, corrections: [], events: [] };
  }
}
