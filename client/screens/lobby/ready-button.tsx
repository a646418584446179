import type { VNode } from "preact";
import type { RoomContext } from "./room-context.ts";

/** Ready and Rematch set the same flag. Spectators have neither. */
export function ReadyButton({ context, label }: { context: RoomContext; label: string }): VNode | null {
  const { ready, spectator } = context.room.me;
  if (spectator) return null;
  return (
    <button
      type="button"
      class="button primary"
      aria-pressed={ready}
      onClick={() => context.request({ type: "ready", ready: !ready })}
    >
      {label}
    </button>
  );
}
