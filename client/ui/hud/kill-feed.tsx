import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { CAVERN, type Side } from "../../../shared/content/sides.ts";
import type { Killer } from "../../../shared/sim/world/entity-states.ts";
import { sideLook } from "../../art/side-looks.ts";
import type { Stage } from "../../stage/stage.ts";
import { useFrame } from "../hooks/use-view.ts";
import { Glyph } from "../kit/glyph.tsx";
import { Name } from "../kit/name.tsx";
import { PartIcon } from "../kit/part-chip.tsx";

const SHOWN_MS = 6000;
const MOST_LINES = 5;

interface Kill {
  key: number;
  atMs: number;
  killer: Killer | null;
  killerSide: Side;
  victim: string;
  victimSide: Side;
  /** The player dealt it or took it. */
  own: boolean;
}

export function KillFeed({ stage }: { stage: Stage }): VNode {
  const [kills, setKills] = useState<Kill[]>([]);
  const count = useRef(0);
  useFrame(stage, ({ events, ships, me }, nowMs) => {
    if (kills[0] && nowMs - kills[0].atMs > SHOWN_MS) setKills((shown) => shown.slice(1));
    for (const event of events) {
      if (event.type !== "died" || event.actorType !== "ship") continue;
      const { killer, target } = event;
      const victim = ships.find(({ id }) => id === target);
      if (!victim) continue;
      const kill = {
        key: count.current++,
        atMs: nowMs,
        killer,
        killerSide: ships.find(({ id }) => id === killer?.ship)?.side ?? CAVERN,
        victim: victim.name,
        victimSide: victim.side,
        own: me !== null && [target, killer?.ship].includes(me.id),
      };
      setKills((shown) => [...shown, kill].slice(-MOST_LINES));
    }
  });
  return (
    <ol class="kill-feed" aria-label="Kill feed">
      {kills.map(({ key, killer, killerSide, victim, victimSide, own }) => (
        <li key={key} class="plate" data-own={own}>
          {killer && <Name of={killer.name} colour={sideLook(killerSide).colour} />}
          {killer?.cause === "turret" && killer.ship !== 0 && <span class="tag">Turret</span>}
          {killer?.cause === "weapon" && killer.parts[1] && <PartIcon part={killer.parts[1]} />}
          <Glyph name="kill" />
          <span class="unseen"> killed </span>
          <Name of={victim} colour={sideLook(victimSide).colour} />
        </li>
      ))}
    </ol>
  );
}
