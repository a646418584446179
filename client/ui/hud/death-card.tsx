import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { modeOf } from "../../../shared/modes/registry.ts";
import type { Killer } from "../../../shared/sim/world/entity-states.ts";
import type { GameClient } from "../../game/game-client.ts";
import { killerName } from "../../i18n/content-text.ts";
import { rich, t } from "../../i18n/t.ts";
import { PartChips } from "../components/part-chip.tsx";
import { PlayerName } from "../components/player-name.tsx";
import { secondsUntil } from "../components/time-format.ts";
import { useView } from "../hooks/use-view.ts";

/** Keeps the card up after the respawn, because two seconds is too short to read the killer's weapon. */
const LINGER_MS = 1500;

export function DeathCard({ game }: { game: GameClient }): VNode | null {
  const death = useView(game, ({ me, tick, status, ships }) =>
    me && !me.alive
      ? {
          killer: me.killedBy,
          seconds: secondsUntil(me.respawnAt, tick),
          revivable: modeOf(status).reviveReach !== undefined && ships.length > 1,
        }
      : null,
  );
  const [killer, setKiller] = useState<Killer | null>(null);
  useEffect(() => {
    const timer = setTimeout(() => setKiller(death?.killer ?? null), death ? 0 : LINGER_MS);
    return () => clearTimeout(timer);
  }, [death === null, death?.killer?.name]);

  const by = death ? death.killer : killer;
  if (!death && !by) return null;
  return (
    <div class={death ? "box death" : "box death respawned"} role="status">
      <p>
        {by
          ? rich(by.cause === "turret" && by.ship !== 0 ? "death.by-turret" : "death.by", {
              name: <PlayerName of={killerName(by)} />,
            })
          : t("death.destroyed")}
      </p>
      {by && by.parts.length > 0 && <PartChips parts={by.parts} />}
      {death && (
        <span class="hint">
          {t(death.revivable ? "death.back-in-revivable" : "death.back-in", { seconds: Math.max(1, death.seconds) })}
        </span>
      )}
    </div>
  );
}
