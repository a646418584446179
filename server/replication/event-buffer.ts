import type { SentEvent } from "../../shared/protocol/event-layouts.ts";
import type { SnapshotEvents } from "../../shared/protocol/region-stream.ts";
import { launchStateOf, recordOf, type ShotRecord, shotStateOf } from "../../shared/protocol/shot-records.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import type { World } from "../../shared/sim/world/world.ts";

/** Five corrections a second for each shot that is steering. */
const CORRECT_EVERY = 12 / SNAPSHOT_INTERVAL_TICKS;

/** Collects the events between two snapshots, and leaves out those that a client computes itself. */
export class EventBuffer {
  private launches: ShotRecord[] = [];
  private events: SentEvent[] = [];
  /** Live shots that have steered. A client's copy of one may end in the wrong place. */
  private readonly steered = new Set<number>();
  private flushes = 0;

  add(world: World, events: readonly GameEvent[]): void {
    for (const projectile of world.launches) {
      this.launches.push(recordOf(projectile, launchStateOf(projectile)));
      if (projectile.lock !== 0) this.steered.add(projectile.id);
    }
    for (const event of events) if (event.type !== "fired" && this.mustSend(event)) this.events.push(event);
    for (const { id, homingTarget } of world.projectiles) if (homingTarget !== 0) this.steered.add(id);
  }

  /** A client computes a projectile's explosion, and the end of a plain shot that hits a wall or expires. */
  private mustSend(event: SentEvent): boolean {
    if (event.type === "exploded") return event.shot === 0;
    return event.type !== "landed" || this.steered.delete(event.shot) || event.shot === 0 || event.target !== 0;
  }

  flush(world: World): SnapshotEvents {
    const { launches, events, steered } = this;
    const turn = this.flushes++ % CORRECT_EVERY;
    const due =
      steered.size > 0 ? world.projectiles.filter(({ id }) => id % CORRECT_EVERY === turn && steered.has(id)) : [];
    this.launches = [];
    this.events = [];
    return { launches, events, corrections: due.map(shotStateOf) };
  }
}
