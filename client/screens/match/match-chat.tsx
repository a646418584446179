import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { t } from "../../i18n/t.ts";
import { ChatBox, ChatLines, unmutedLines } from "../lobby/chat.tsx";
import type { RoomContext } from "../lobby/room-context.ts";

const MAX_LINES = 5;

interface MatchChatProps {
  context: RoomContext;
  open: boolean;
  toTeam: boolean;
  onClose(): void;
}

/** New lines fade after a while. While the input is open, the latest lines stay visible. */
export function MatchChat({ context, open, toTeam, onClose }: MatchChatProps): VNode {
  const lastIdAtStart = useRef(context.room.chat.at(-1)?.id ?? -1);
  const lines = unmutedLines(context).filter(({ id }) => open || id > lastIdAtStart.current);
  return (
    <section class={open ? "match-chat open" : "match-chat"} aria-label={t("chat.title")}>
      <div role="log" aria-label={t("chat.messages")}>
        <ChatLines lines={lines.slice(-MAX_LINES)} />
      </div>
      {open && <ChatBox context={context} toTeam={toTeam} onDone={onClose} />}
    </section>
  );
}
