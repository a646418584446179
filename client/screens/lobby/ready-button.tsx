import type { VNode } from "preact";
import type { Seat } from "./seat.ts";

/** Being ready and wanting a rematch are one vote, which spectators don't have. */
export function ReadyButton({ seat, label }: { seat: Seat; label: string }): VNode | null {
  const { ready, spectator } = seat.room.me;
  if (spectator) return null;
  return (
    <button
      type="button"
      class="button primary"
      aria-pressed={ready}
      onClick={() => seat.ask({ type: "ready", ready: !ready })}
    >
      {label}
    </button>
  );
}
