import type { SentEvent } from "../../shared/protocol/event-layouts.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";

/** An older event is dropped, so that a tab that was hidden doesn't replay all that it missed. */
export const STALE_TICKS = 60;

/** The player's ship and shots are drawn ahead of the server, so an event about them is already late. */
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

/** Shots are drawn on the ships' clock, so their effects are too. */
function isOnShipClock(event: SentEvent, ships: readonly ShipState[]): boolean {
  if (event.type === "cue") return ships.some(({ id }) => id === event.subject);
  if (event.type === "died") return event.actorType === "ship";
  return event.type !== "hurt" || ships.some(({ id }) => id === event.target);
}

/** A `ClientProjectile` reports its own hit, and the player's boost is predicted. */
function isPredicted(event: SentEvent, me: ShipState | undefined): boolean {
  if (event.type === "landed") return event.shot !== 0;
  return event.type === "cue" && event.cue === "boost" && event.subject === me?.id;
}

interface QueuedEvent {
  event: GameEvent;
  /** Its snapshot's tick, not its own, so that a death comes in the frame in which the victim disappears. */
  dueTick: number;
  onShipClock: boolean;
}

/** Holds each of the server's events until the entity that it is about is drawn at that time. */
export class EventQueue {
  private queued: QueuedEvent[] = [];

  add({ tick, events, ships }: Snapshot, me: ShipState | undefined): void {
    this.queued = this.queued.filter(({ event }) => event.tick > tick - STALE_TICKS);
    for (const event of events) {
      if (isPredicted(event, me)) continue;
      const dueTick = me && isUrgent(event, me) ? Number.NEGATIVE_INFINITY : tick;
      this.queued.push({ event, dueTick, onShipClock: isOnShipClock(event, ships) });
    }
  }

  /** Takes the ticks of the snapshots that the ships and the other entities are drawn from. */
  take(shipTick: number, renderTick: number): GameEvent[] {
    const isDue = ({ dueTick, onShipClock }: QueuedEvent): boolean => dueTick <= (onShipClock ? shipTick : renderTick);
    const due = this.queued.filter(isDue);
    if (due.length > 0) this.queued = this.queued.filter((queued) => !isDue(queued));
    return due.map(({ event }) => event);
  }
}
