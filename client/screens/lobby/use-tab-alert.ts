import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import type { InRoom } from "../../session/session-state.ts";

/** What a player in another tab must know. A new `kind` plays the sound. */
function alertOf({ lobby, me }: InRoom, startedUnseen: boolean): { kind: string; title: string } | null {
  const seconds = lobby.startsIn || lobby.autoStartIn;
  if (me.idleIn > 0) return { kind: "idle", title: t("idle.tab") };
  if (me.idle) return null;
  if (seconds > 0) return { kind: lobby.phase, title: t("lobby.starting-in", { seconds }) };
  return startedUnseen ? { kind: "started", title: t("lobby.started") } : null;
}

/** Changes a hidden tab's title, and plays a sound, when its match is about to start or its player is about to lose something. */
export function useTabAlert(game: GameClient, room: InRoom): void {
  const [hidden, setHidden] = useState(document.hidden);
  // Layout effects, because others wait for a frame, and a hidden tab has none.
  useLayoutEffect(() => {
    const follow = (): void => setHidden(document.hidden);
    document.addEventListener("visibilitychange", follow);
    return () => document.removeEventListener("visibilitychange", follow);
  }, []);

  const playing = room.lobby.phase === "playing";
  const waitedUnseen = useRef(false);
  waitedUnseen.current = hidden && (!playing || waitedUnseen.current);
  const alert = hidden ? alertOf(room, playing && waitedUnseen.current) : null;

  useLayoutEffect(() => {
    if (!alert) return;
    const usual = document.title;
    document.title = `${alert.title} · ${usual}`;
    return () => {
      document.title = usual;
    };
  }, [alert?.title]);
  useLayoutEffect(() => {
    if (alert) game.sound.alert();
  }, [alert?.kind]);
}
