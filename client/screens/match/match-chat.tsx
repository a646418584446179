import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { ChatBox, ChatLines, heardLines } from "../lobby/chat.tsx";
import type { Seat } from "../lobby/seat.ts";

const MOST_LINES = 5;

/** New lines show for a while and fade. With the box open, the latest stay. */
export function MatchChat({ seat, open, onClose }: { seat: Seat; open: boolean; onClose(): void }): VNode {
  const saidBefore = useRef(seat.room.chat.at(-1)?.id ?? -1);
  const lines = heardLines(seat).filter(({ id }) => open || id > saidBefore.current);
  return (
    <section class={open ? "match-chat open" : "match-chat"} aria-label="Chat">
      <div role="log" aria-label="Messages">
        <ChatLines lines={lines.slice(-MOST_LINES)} />
      </div>
      {open && <ChatBox seat={seat} onDone={onClose} />}
    </section>
  );
}
