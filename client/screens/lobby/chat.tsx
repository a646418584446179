import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type ChatLine, MAX_CHAT_LENGTH } from "../../../shared/protocol/lobby/chat.ts";
import { Name } from "../../ui/kit/name.tsx";
import { TextBox } from "../../ui/kit/text-box.tsx";
import type { Seat } from "./seat.ts";

export function heardLines({ room, muted }: Seat): ChatLine[] {
  return room.chat.filter(({ from }) => !muted.includes(from));
}

export function ChatLines({ lines }: { lines: readonly ChatLine[] }): VNode {
  return (
    <>
      {lines.map(({ id, from, name, text }) => (
        <p key={id} class={from ? "line" : "line hint"}>
          {from && <Name of={name} />} <bdi dir={from ? "auto" : "ltr"}>{text}</bdi>
        </p>
      ))}
    </>
  );
}

/** With `onDone`, it takes the focus at once and gives it back after one message or on Escape. */
export function ChatBox({ seat, onDone }: { seat: Seat; onDone?(): void }): VNode {
  const [text, setText] = useState("");
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (onDone) box.current?.focus();
  }, []);

  async function send(): Promise<void> {
    setText("");
    if (text.trim() === "" || (await seat.ask({ type: "chat", text }))) onDone?.();
    else setText((since) => since || text);
  }

  return (
    <form
      class="row chat-box"
      onKeyDown={(event) => event.key === "Escape" && !event.isComposing && onDone?.()}
      onSubmit={(event) => {
        event.preventDefault();
        void send();
      }}
    >
      <TextBox
        ref={box}
        label="Message"
        placeholder="Say something"
        value={text}
        limit={MAX_CHAT_LENGTH}
        onText={setText}
      />
      <button type="submit" class="button">
        Send
      </button>
    </form>
  );
}

export function Chat({ seat }: { seat: Seat }): VNode {
  const log = useRef<HTMLDivElement>(null);
  const lines = heardLines(seat);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [lines.at(-1)?.id]);
  return (
    <section class="panel stack chat">
      <h2>Chat</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and has to by keyboard too. */}
      <div ref={log} role="log" aria-label="Messages" tabIndex={0}>
        <ChatLines lines={lines} />
      </div>
      <ChatBox seat={seat} />
    </section>
  );
}
