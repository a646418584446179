import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { CAVERN, type Side } from "../../../shared/content/sides.ts";
import type { Killer } from "../../../shared/sim/world/entity-states.ts";
import { sideStyle } from "../../art/side-styles.ts";
import type { GameClient } from "../../game/game-client.ts";
import { killerName } from "../../i18n/content-text.ts";
import { rich, t } from "../../i18n/t.ts";
import { Icon } from "../components/icon.tsx";
import { PartIcon } from "../components/part-chip.tsx";
import { PlayerName } from "../components/player-name.tsx";
import { hidden } from "../components/tags.tsx";
import { useFrame } from "../hooks/use-frame.ts";
import { sideOfKiller } from "./killer-side.ts";

const DISPLAY_MS = 6000;
const MAX_LINES = 5;

interface Kill {
  key: number;
  atMs: number;
  killer: Killer | null;
  killerSide: Side;
  victim: string;
  victimSide: Side;
  /** The player is the killer or the victim. */
  own: boolean;
}

export function KillFeed({ game }: { game: GameClient }): VNode {
  const [kills, setKills] = useState<Kill[]>([]);
  const count = useRef(0);
  useFrame(game, (view, nowMs) => {
    const { events, ships, me } = view;
    if (kills[0] && nowMs - kills[0].atMs > DISPLAY_MS) setKills((shown) => shown.slice(1));
    for (const event of events) {
      if (event.type !== "died" || event.actorType !== "ship") continue;
      const { killer, target } = event;
      const victim = ships.find(({ id }) => id === target);
      if (!victim) continue;
      const kill = {
        key: count.current++,
        atMs: nowMs,
        killer,
        killerSide: killer ? sideOfKiller(killer, victim, view) : CAVERN,
        victim: victim.name,
        victimSide: victim.side,
        own: me !== null && [target, killer?.ship].includes(me.id),
      };
      setKills((shown) => [...shown, kill].slice(-MAX_LINES));
    }
  });
  return (
    <ol class="kill-feed" aria-label={t("feed.title")}>
      {kills.map(({ key, killer, killerSide, victim, victimSide, own }) => (
        <li key={key} class="box" data-own={own}>
          {rich(killer ? "feed.kill" : "feed.death", {
            killer: killer && (
              <>
                <PlayerName of={killerName(killer)} colour={sideStyle(killerSide).colour} />
                {killer.cause === "turret" && killer.ship !== 0 && <span class="tag">{t("feed.turret")}</span>}
                {killer.cause === "weapon" && killer.parts[1] && <PartIcon part={killer.parts[1]} />}
              </>
            ),
            victim: (
              <>
                <Icon name="kill" />
                <PlayerName of={victim} colour={sideStyle(victimSide).colour} />
              </>
            ),
            hidden,
          })}
        </li>
      ))}
    </ol>
  );
}
