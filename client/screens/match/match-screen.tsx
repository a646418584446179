import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { canPause } from "../../../shared/protocol/lobby/lobby.ts";
import { MENU_CODES } from "../../input/bindings.ts";
import { modeUi } from "../../modes/registry.ts";
import type { RemoteMatch } from "../../net/remote-match.ts";
import { debugging } from "../../routing/route.ts";
import type { Stage } from "../../stage/stage.ts";
import { usePress, useView } from "../../ui/hooks/use-view.ts";
import { KillFeed } from "../../ui/hud/kill-feed.tsx";
import { Minimap } from "../../ui/hud/minimap.tsx";
import { NetGraph } from "../../ui/hud/net-graph.tsx";
import { Playfield } from "../../ui/hud/playfield.tsx";
import { Glyph, type GlyphName } from "../../ui/kit/glyph.tsx";
import type { Seat } from "../lobby/seat.ts";
import { Scoreboard } from "../scores/scoreboard.tsx";
import { MatchChat } from "./match-chat.tsx";
import { MatchMenu } from "./match-menu.tsx";
import { SpectatorBar } from "./spectator-bar.tsx";

type Overlay = "menu" | "scores" | "chat";

const BUTTONS: [Overlay & GlyphName, string][] = [
  ["chat", "Chat"],
  ["scores", "Scoreboard"],
  ["menu", "Menu"],
];

function Ping({ stage, match }: { stage: Stage; match: RemoteMatch }): VNode | null {
  const link = useView(stage, () => ({ ms: Math.round(match.stats.pingMs), stalled: match.stats.stalled }), 500);
  // It is 0 until the first round trip has been timed.
  if (!link || (match.stats.pingMs === 0 && !link.stalled)) return null;
  return (
    <span class={link.stalled || link.ms > 200 ? "plate ping warning" : "plate ping"}>
      <span class="unseen">Ping </span>
      {link.stalled ? "Lag" : `${link.ms} ms`}
    </span>
  );
}

/** A match on the server: the playfield, and around it the score, the other players and the menu. */
export function MatchScreen({ seat, match }: { seat: Seat; match: RemoteMatch }): VNode {
  const { stage, room } = seat;
  const { lobby } = room;
  const [overlay, setOverlay] = useState<Overlay | null>(null);
  const { Panel } = modeUi(lobby.settings.mode);
  const pausable = canPause(lobby) && !room.reconnecting;

  function show(next: Overlay | null): void {
    setOverlay(next);
    if (pausable && (next === "menu" || overlay === "menu" || lobby.paused)) {
      seat.ask({ type: "pause", paused: next === "menu" });
    }
  }

  // Escape puts away a turret that is being placed before it opens the menu.
  usePress(stage, ({ code, action }) => {
    if (MENU_CODES.includes(code) && !(code === "Escape" && stage.controls.holdFire)) {
      show(overlay === "scores" && code === "Escape" ? null : "menu");
    } else if (action === "scores" || action === "chat") show(overlay === action ? null : action);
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
      <h1 class="unseen">Emberdeep</h1>
      <Playfield stage={stage} source={match}>
        <Minimap stage={stage} />
        <Panel stage={stage} source={match} />
        <div class="corner">
          <Ping stage={stage} match={match} />
          {BUTTONS.map(([name, label]) => (
            <button
              key={name}
              type="button"
              class="button small"
              aria-label={label}
              title={label}
              aria-expanded={overlay === name}
              onClick={() => show(overlay === name ? null : name)}
            >
              <Glyph name={name} />
            </button>
          ))}
        </div>
        <KillFeed stage={stage} />
        <MatchChat seat={seat} open={overlay === "chat"} onClose={() => show(null)} />
        {room.me.spectator && <SpectatorBar seat={seat} />}
        {debugging && <NetGraph stage={stage} match={match} />}
        {overlay === "scores" && <Scoreboard stage={stage} lobby={lobby} onClose={() => setOverlay(null)} />}
      </Playfield>
      {(overlay === "menu" || (lobby.paused && pausable)) && <MatchMenu seat={seat} onClose={() => show(null)} />}
    </main>
  );
}
