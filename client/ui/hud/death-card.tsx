import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { modeOf } from "../../../shared/modes/registry.ts";
import type { Killer } from "../../../shared/sim/world/entity-states.ts";
import type { Stage } from "../../stage/stage.ts";
import { useView } from "../hooks/use-view.ts";
import { Name } from "../kit/name.tsx";
import { PartChips } from "../kit/part-chip.tsx";
import { secondsUntil } from "../kit/wording.ts";

/** Two seconds dead is too little to read a weapon in. */
const LINGER_MS = 1500;

export function DeathCard({ stage }: { stage: Stage }): VNode | null {
  const death = useView(stage, ({ me, tick, status, ships }) =>
    me && !me.alive
      ? {
          killer: me.killedBy,
          seconds: secondsUntil(me.respawnAt, tick),
          helped: modeOf(status).reviveReach !== undefined && ships.length > 1,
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
    <div class={death ? "plate death" : "plate death past"} role="status">
      <p>
        {by ? "Killed by " : "Destroyed"}
        {by && <Name of={by.name} />}
        {by?.cause === "turret" && by.ship !== 0 && "’s turret"}
      </p>
      {by && by.parts.length > 0 && <PartChips parts={by.parts} />}
      {death && (
        <span class="hint">
          Back in {Math.max(1, death.seconds)} s{death.helped && ", or sooner with a teammate beside you"}
        </span>
      )}
    </div>
  );
}
