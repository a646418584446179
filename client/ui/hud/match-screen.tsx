import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { canPause } from "../../../shared/lobby/lobby.ts";
import { MENU_CODES } from "../../input/bindings.ts";
import type { RemoteMatch } from "../../net/remote-match.ts";
import { Glyph, type GlyphName } from "../kit/glyph.tsx";
import type { Seat } from "../lobby/seat.ts";
import { debugging } from "../route.ts";
import { Scoreboard } from "../scores/scoreboard.tsx";
import type { Stage } from "../stage.ts";
import { usePress, useView } from "../use-view.ts";
import { BrawlScore } from "./brawl-score.tsx";
import { FollowBar } from "./follow-bar.tsx";
import { KillFeed } from "./kill-feed.tsx";
import { MatchChat } from "./match-chat.tsx";
import { MatchMenu } from "./match-menu.tsx";
import { Minimap } from "./minimap.tsx";
import { NetGraph } from "./net-graph.tsx";
import { Playfield } from "./playfield.tsx";
import { WaveStatus } from "./wave-status.tsx";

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
        <BrawlScore stage={stage} />
        <WaveStatus stage={stage} source={match} />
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
        {room.me.spectator && <FollowBar seat={seat} />}
        {debugging && <NetGraph stage={stage} match={match} />}
        {overlay === "scores" && <Scoreboard stage={stage} lobby={lobby} onClose={() => setOverlay(null)} />}
      </Playfield>
      {(overlay === "menu" || (lobby.paused && pausable)) && <MatchMenu seat={seat} onClose={() => show(null)} />}
    </main>
  );
}
