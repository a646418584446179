import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { canPause } from "../../../shared/protocol/lobby/lobby.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { t } from "../../i18n/t.ts";
import { modeUi } from "../../modes/registry.ts";
import type { RemoteMatch } from "../../net/remote-match.ts";
import { debugging } from "../../routing/route.ts";
import { Icon, type IconName } from "../../ui/components/icon.tsx";
import { useLeaveGuard } from "../../ui/hooks/use-leave-guard.ts";
import { usePress } from "../../ui/hooks/use-press.ts";
import { Hud } from "../../ui/hud/hud.tsx";
import { KillFeed } from "../../ui/hud/kill-feed.tsx";
import { Minimap } from "../../ui/hud/minimap.tsx";
import { NetGraph } from "../../ui/hud/net-graph.tsx";
import { Ping } from "../../ui/hud/ping.tsx";
import { TeamPingMarkers } from "../../ui/hud/team-ping-markers.tsx";
import type { RoomContext } from "../lobby/room-context.ts";
import { RoomPrompts } from "../lobby/room-prompts.tsx";
import { Scoreboard } from "../scores/scoreboard.tsx";
import { MatchChat } from "./match-chat.tsx";
import { MatchMenu } from "./match-menu.tsx";
import { SpectatorBar } from "./spectator-bar.tsx";
import { useTeamPings } from "./use-team-pings.ts";

type Overlay = "menu" | "scores" | "chat" | "teamChat";

const BUTTONS: [Overlay & IconName, MessageKey][] = [
  ["chat", "chat.title"],
  ["scores", "scores.board"],
  ["menu", "menu.title"],
];

/** An online match: the common HUD plus the mode's panel, minimap, chat, scoreboard and menu. */
export function MatchScreen({ context, match }: { context: RoomContext; match: RemoteMatch }): VNode {
  const { game, room } = context;
  const { lobby } = room;
  const [overlay, setOverlay] = useState<Overlay | null>(null);
  const { Panel } = modeUi(lobby.settings.mode);
  const { pings, mark } = useTeamPings(context);
  const pausable = canPause(lobby) && !room.reconnecting;

  function show(next: Overlay | null): void {
    setOverlay(next);
    if (pausable && (next === "menu" || overlay === "menu" || lobby.paused)) {
      context.request({ type: "pause", paused: next === "menu" });
    }
  }

  useLeaveGuard(!room.me.spectator, () => show("menu"));

  usePress(game, ({ code, action }) => {
    if (game.controls.opensMenu(code)) {
      show(overlay === "scores" && code === "Escape" ? null : "menu");
    } else if (action === "scores" || action === "chat" || action === "teamChat")
      show(overlay === action ? null : action);
    else return false;
    return true;
  });

  useLayoutEffect(() => {
    const pauseIfHidden = (): void => {
      if (document.hidden && pausable) show("menu");
    };
    document.addEventListener("visibilitychange", pauseIfHidden);
    return () => document.removeEventListener("visibilitychange", pauseIfHidden);
  }, [pausable]);

  return (
    <main>
      <h1 class="visually-hidden">Emberdeep</h1>
      <Hud game={game} source={match}>
        <Minimap game={game} pings={pings} onPick={mark} />
        <TeamPingMarkers game={game} pings={pings} />
        <Panel game={game} source={match} />
        <div class="corner-buttons">
          <Ping game={game} match={match} />
          {BUTTONS.map(([name, label]) => (
            <button
              key={name}
              type="button"
              class="button small"
              aria-label={t(label)}
              title={t(label)}
              aria-expanded={overlay === name}
              onClick={() => show(overlay === name ? null : name)}
            >
              <Icon name={name} />
            </button>
          ))}
        </div>
        <KillFeed game={game} />
        {/* The menu shows them while it is open, which is how a gamepad reaches them. */}
        {overlay !== "menu" && <RoomPrompts context={context} />}
        <MatchChat
          context={context}
          open={overlay === "chat" || overlay === "teamChat"}
          toTeam={overlay === "teamChat"}
          onClose={() => show(null)}
        />
        {room.me.spectator && <SpectatorBar context={context} />}
        {debugging && <NetGraph game={game} match={match} />}
        {overlay === "scores" && <Scoreboard context={context} onClose={() => setOverlay(null)} />}
      </Hud>
      {(overlay === "menu" || (lobby.paused && pausable)) && <MatchMenu context={context} onClose={() => show(null)} />}
    </main>
  );
}
