import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { mapTitle } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import { modeTitle } from "../../ui/components/labels.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { standings } from "../../ui/hud/standings.ts";
import type { RoomContext } from "../lobby/room-context.ts";
import { ScoreTable } from "./score-table.tsx";

/** An overlay that does not block the ship's controls. */
export function Scoreboard({ context, onClose }: { context: RoomContext; onClose(): void }): VNode | null {
  const { game } = context;
  const { lobby } = context.room;
  // A tap of its key leaves it open. If the key is held until it repeats, releasing the key closes it.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const peek = ({ code, repeat }: KeyboardEvent): void => {
      if (!repeat || !game.settings.value.bindings.scores.includes(code)) return;
      addEventListener("keyup", (event) => event.code === code && onClose(), { signal });
    };
    addEventListener("keydown", peek, { signal });
    return () => listening.abort();
  }, []);
  const board = useView(game, ({ ships, status, me, map }) => ({
    rows: standings(ships, status),
    me: me?.id ?? 0,
    map: mapTitle(map.name),
  }));
  if (!board) return null;
  const watching = lobby.members.filter(({ spectator }) => spectator).length;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a long scoreboard must be scrollable by keyboard.
    <section class="panel stack scoreboard" aria-label={t("scores.board")} tabIndex={0}>
      <div class="row spread">
        <h2>
          {modeTitle(lobby.settings)} · {board.map}
        </h2>
        {watching > 0 && <span class="hint">{t("scores.watching", { count: watching })}</span>}
      </div>
      <ScoreTable rows={board.rows} context={context} me={board.me} />
    </section>
  );
}
