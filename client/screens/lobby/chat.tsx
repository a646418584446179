import type { VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { type ChatLine, MAX_CHAT_LENGTH } from "../../../shared/protocol/lobby/chat.ts";
import { teamOf } from "../../../shared/protocol/lobby/lobby.ts";
import { isolate } from "../../i18n/format.ts";
import { t } from "../../i18n/t.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { TextBox } from "../../ui/components/text-box.tsx";
import type { RoomContext } from "./room-context.ts";

export function unmutedLines({ room, muted }: RoomContext): ChatLine[] {
  return room.chat.filter(({ person }) => !person || !muted.includes(person));
}

export function ChatLines({ lines }: { lines: readonly ChatLine[] }): VNode {
  return (
    <>
      {lines.map(({ id, from, name, text, notice, fromOperator, team }) => (
        <p key={id} class={from ? "chat-line" : "chat-line hint"}>
          {team && <span class="tag">{t("chat.team")}</span>} {from && <PlayerName of={name} />}
          {fromOperator && <span class="tag gold">{t("chat.operator")}</span>}{" "}
          {notice ? t(`notice.${notice}`, { name: isolate(name) }) : <bdi>{text}</bdi>}
        </p>
      ))}
    </>
  );
}

interface ChatBoxProps {
  context: RoomContext;
  /** Whether it starts on the team's channel. */
  toTeam?: boolean;
  /** With this, it is focused on mount, and calls it after one message or on Escape. */
  onDone?(): void;
}

export function ChatBox({ context, toTeam = false, onDone }: ChatBoxProps): VNode {
  const [text, setText] = useState("");
  const [isForTeam, setForTeam] = useState(toTeam);
  const hasTeam = teamOf(context.room.lobby, context.room.me) !== null;
  const team = hasTeam && isForTeam;
  const box = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (onDone) box.current?.focus();
  }, []);

  async function send(): Promise<void> {
    setText("");
    if (text.trim() === "" || (await context.request({ type: "chat", text, team }))) onDone?.();
    else setText((current) => current || text);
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
      {hasTeam && (
        <button
          type="button"
          class="button small"
          aria-pressed={team}
          title={t("chat.team.hint")}
          onClick={() => {
            setForTeam(!team);
            box.current?.focus();
          }}
        >
          {t("chat.team")}
        </button>
      )}
      <TextBox
        ref={box}
        label={t("chat.message")}
        placeholder={t(team ? "chat.placeholder.team" : "chat.placeholder")}
        value={text}
        limit={MAX_CHAT_LENGTH}
        onText={setText}
      />
      <button type="submit" class="button">
        {t("chat.send")}
      </button>
    </form>
  );
}

export function Chat({ context }: { context: RoomContext }): VNode {
  const log = useRef<HTMLDivElement>(null);
  const lines = unmutedLines(context);
  useLayoutEffect(() => log.current?.scrollTo(0, log.current.scrollHeight), [lines.at(-1)?.id]);
  return (
    <section class="panel stack chat">
      <h2>{t("chat.title")}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the log must be scrollable by keyboard. */}
      <div ref={log} role="log" aria-label={t("chat.messages")} tabIndex={0}>
        <ChatLines lines={lines} />
      </div>
      <ChatBox context={context} />
    </section>
  );
}
