import { Counter, Gauge, Histogram, Registry } from "prom-client";

/** The current values, read at each scrape. */
export interface GaugeSources {
  rooms(): number;
  players(): number;
  load(): number;
  unsaved(): number;
}

export class Metrics {
  readonly registry = new Registry();
  /** Bytes since the last scrape. Plain numbers, because every message adds to them. */
  readonly traffic = { sent: 0, received: 0 };
  readonly tickSeconds: Histogram;
  readonly refusals: Counter<"reason">;
  readonly roomErrors: Counter;

  constructor(sources: GaugeSources) {
    const registers = [this.registry];
    const gauge = (name: string, help: string, read: () => number): Gauge =>
      new Gauge({
        name,
        help,
        registers,
        collect() {
          this.set(read());
        },
      });
    gauge("emberdeep_rooms", "Rooms open in this process.", sources.rooms);
    gauge("emberdeep_players", "People connected to a room, spectators included.", sources.players);
    gauge("emberdeep_load_ratio", "The share of recent seconds that the process spent working.", sources.load);
    gauge("emberdeep_unsaved_matches", "Finished matches that are waiting for the database.", sources.unsaved);
    gauge("process_resident_memory_bytes", "Resident memory.", () => process.memoryUsage.rss());

    const { traffic } = this;
    for (const direction of ["sent", "received"] as const) {
      new Counter({
        name: `emberdeep_${direction}_bytes_total`,
        help: `Bytes of socket messages ${direction}.`,
        registers,
        collect() {
          this.inc(traffic[direction]);
          traffic[direction] = 0;
        },
      });
    }
    this.tickSeconds = new Histogram({
      name: "emberdeep_tick_seconds",
      help: "What one tick of one match takes, sending included.",
      buckets: [0.000125, 0.00025, 0.0005, 0.001, 0.002, 0.004, 0.008, 0.016],
      registers,
    });
    this.refusals = new Counter({
      name: "emberdeep_refusals_total",
      help: "Requests turned away and sockets cut off.",
      labelNames: ["reason"],
      registers,
    });
    this.roomErrors = new Counter({
      name: "emberdeep_room_errors_total",
      help: "Rooms closed by an error.",
      registers,
    });
  }
}
