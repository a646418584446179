import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { clamp } from "../../../shared/core/vector.ts";
import type { TeamPing } from "../../../shared/protocol/lobby/chat.ts";
import type { GameClient } from "../../game/game-client.ts";
import { PlayerName } from "../components/player-name.tsx";
import { useFrame } from "../hooks/use-frame.ts";
import "./team-ping-markers.css";

/** In CSS pixels. A ping that is off the screen is shown this far inside its edge. */
const EDGE_INSET = 48;

function Marker({ game, ping }: { game: GameClient; ping: TeamPing }): VNode {
  const marker = useRef<HTMLDivElement>(null);
  useFrame(game, () => {
    const { x, y } = game.arena.toPage(ping);
    const [left, top] = [clamp(x, EDGE_INSET, innerWidth - EDGE_INSET), clamp(y, EDGE_INSET, innerHeight - EDGE_INSET)];
    marker.current?.style.setProperty("translate", `${left}px ${top}px`);
    marker.current?.classList.toggle("far", left !== x || top !== y);
  });
  return (
    <div ref={marker} class="team-ping">
      <PlayerName of={ping.name} />
    </div>
  );
}

export function TeamPingMarkers({ game, pings }: { game: GameClient; pings: readonly TeamPing[] }): VNode {
  return (
    <>
      {pings.map((ping) => (
        <Marker key={`${ping.person} ${ping.x} ${ping.y}`} game={game} ping={ping} />
      ))}
    </>
  );
}
