import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { TURRET_RADIUS, TURRETS } from "../../../shared/content/turrets.ts";
import { distance, type Vec } from "../../../shared/core/vector.ts";
import { sellValue, upgradeCost } from "../../../shared/sim/turrets/turret-stats.ts";
import type { TurretState } from "../../../shared/sim/world/entity-states.ts";
import type { View } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import { usePress, useView } from "../hooks/use-view.ts";
import { Embers } from "../kit/glyph.tsx";
import { KeyCap } from "../kit/key-cap.tsx";
import type { Send } from "./notice.tsx";

const BESIDE_PX = 150;

/** The pilot's own turret under the mouse or, failing that, beside the ship. */
function turretInHand({ controls, arena }: Stage, { me, turrets }: View): TurretState | undefined {
  if (!me?.alive) return undefined;
  const nearest = (to: Vec, within: number): TurretState | undefined =>
    turrets
      .filter((turret) => turret.owner === me.id && distance(turret, to) <= within)
      .sort((a, b) => distance(a, to) - distance(b, to))[0];
  const pointer = controls.device.value === "keyboard" && controls.pointer;
  return (pointer ? nearest(arena.toWorld(pointer), TURRET_RADIUS * 1.5) : undefined) ?? nearest(me, BESIDE_PX);
}

export function TurretCard({ stage, send }: { stage: Stage; send: Send }): VNode | null {
  const turret = useView(stage, (view) => {
    const found = turretInHand(stage, view);
    return found ? { id: found.id, kind: found.kind, level: found.level } : null;
  });
  const id = turret?.id ?? 0;
  const act = (type: "upgrade" | "sell"): void => void send({ type, turret: id });

  useLayoutEffect(() => {
    stage.arena.setHighlight(id);
    return () => stage.arena.setHighlight(0);
  }, [id]);

  usePress(stage, ({ action }) => {
    if (!turret || (action !== "upgrade" && action !== "sell")) return false;
    act(action);
    return true;
  });

  if (!turret) return null;
  const price = upgradeCost(turret.kind, turret.level);
  return (
    <div class="plate row turret-card">
      <span class="grow">
        <b>{TURRETS[turret.kind].name}</b>{" "}
        <span class="tag gold">{price === null ? "Top level" : `Level ${turret.level}`}</span>
      </span>
      {price !== null && (
        <button type="button" class="button small" onClick={() => act("upgrade")}>
          Upgrade <Embers count={price} /> <KeyCap stage={stage} action="upgrade" />
        </button>
      )}
      <button type="button" class="button small" onClick={() => act("sell")}>
        Sell <Embers count={sellValue(turret.kind, turret.level)} /> <KeyCap stage={stage} action="sell" />
      </button>
    </div>
  );
}
