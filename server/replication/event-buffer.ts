import type { SentEvent } from "../../shared/protocol/event-layouts.ts";
import { launchStateOf, recordOf, type ShotRecord, shotStateOf } from "../../shared/protocol/shot-records.ts";
import type { SnapshotEvents } from "../../shared/protocol/snapshot.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import type { World } from "../../shared/sim/world/world.ts";

/** Five new bases a second for each shot that is steering. */
const CORRECT_EVERY = 12 / SNAPSHOT_INTERVAL_TICKS;

/** Gathers what happens between snapshots, and keeps back whatever a client can work out for itself. */
export class EventBuffer {
  private launches: ShotRecord[] = [];
  private events: SentEvent[] = [];
  /** Live shots that have steered. Where they end can't be taken for granted. */
  private readonly steered = new Set<number>();
  private editions = 0;

  gather(world: World, events: readonly GameEvent[]): void {
    for (const projectile of world.launches) {
      this.launches.push(recordOf(projectile, launchStateOf(projectile)));
      if (projectile.lock !== 0) this.steered.add(projectile.id);
    }
    for (const event of events) if (event.type !== "fired" && this.isNews(event)) this.events.push(event);
    for (const { id, homingTarget } of world.projectiles) if (homingTarget !== 0) this.steered.add(id);
  }

  /** A client sees for itself that a plain shot met a wall or ran out. */
  private isNews(event: SentEvent): boolean {
    return event.type !== "landed" || this.steered.delete(event.shot) || event.shot === 0 || event.target !== 0;
  }

  publish(world: World): SnapshotEvents {
    const { launches, events, steered } = this;
    const turn = this.editions++ % CORRECT_EVERY;
    const due =
      steered.size > 0 ? world.projectiles.filter(({ id }) => id % CORRECT_EVERY === turn && steered.has(id)) : [];
    this.launches = [];
    this.events = [];
    return { launches, events, corrections: due.map(shotStateOf) };
  }
}

/** For somebody who has just come: the shots already in flight. */
export function catchUp(world: World): SnapshotEvents {
  return { launches: world.projectiles.map((shot) => recordOf(shot, shotStateOf(shot))), corrections: [], events: [] };
}
