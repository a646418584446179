import type { SentEvent } from "../../shared/protocol/event-layouts.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";

/** Older than this, an event is dropped: a tab that was hidden comes back to the present, not to a replay. */
export const STALE_TICKS = 60;

/** The player's ship and shots are ahead of the rest, so news of them is late already. */
function isUrgent(event: SentEvent, me: ShipState): boolean {
  switch (event.type) {
    case "hurt":
      return event.target === me.id || event.by === me.id;
    case "died":
      return event.target === me.id;
    case "cue":
      return event.subject === me.id;
    default:
      return event.side === me.side;
  }
}

/** A shot's copy shows its own landing, and the player's boost was predicted. */
function isShownAnyway(event: SentEvent, me: ShipState | undefined): boolean {
  if (event.type === "landed") return event.shot !== 0;
  return event.type === "cue" && event.cue === "boost" && event.subject === me?.id;
}

/** Holds each of the server's events until the clock of the thing that it happened to gets there. */
export class EventQueue {
  private waiting: { dueTick: number; event: GameEvent }[] = [];

  add({ tick, events }: Snapshot, me: ShipState | undefined): void {
    this.waiting = this.waiting.filter(({ event }) => event.tick > tick - STALE_TICKS);
    for (const event of events) {
      if (isShownAnyway(event, me)) continue;
      // Due with its snapshot, so that a death comes in the very frame that its victim goes.
      this.waiting.push({ dueTick: me && isUrgent(event, me) ? Number.NEGATIVE_INFINITY : tick, event });
    }
  }

  take(shownTick: number): GameEvent[] {
    const due = this.waiting.filter(({ dueTick }) => dueTick <= shownTick);
    if (due.length > 0) this.waiting = this.waiting.filter(({ dueTick }) => dueTick > shownTick);
    return due.map(({ event }) => event);
  }
}
