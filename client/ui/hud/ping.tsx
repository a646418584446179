import type { VNode } from "preact";
import type { GameClient } from "../../game/game-client.ts";
import { rich } from "../../i18n/t.ts";
import type { RemoteMatch } from "../../net/remote-match.ts";
import { hidden } from "../components/tags.tsx";
import { useView } from "../hooks/use-view.ts";

export function Ping({ game, match }: { game: GameClient; match: RemoteMatch }): VNode | null {
  const ping = useView(game, () => ({ ms: Math.round(match.stats.pingMs), stalled: match.stats.stalled }), 500);
  // It is 0 until the first round trip has been timed.
  if (!ping || (match.stats.pingMs === 0 && !ping.stalled)) return null;
  return (
    <span class={ping.stalled || ping.ms > 200 ? "box ping warning" : "box ping"}>
      {rich(ping.stalled ? "hud.lag" : "hud.ping", { ms: ping.ms, hidden })}
    </span>
  );
}
