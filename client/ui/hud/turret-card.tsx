import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { TURRET_RADIUS } from "../../../shared/content/turrets.ts";
import { distance, type Vec } from "../../../shared/core/vector.ts";
import { sellValue, upgradeCost } from "../../../shared/sim/turrets/turret-stats.ts";
import type { TurretState } from "../../../shared/sim/world/entity-states.ts";
import type { GameClient } from "../../game/game-client.ts";
import { turretName } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import type { View } from "../../match/view.ts";
import { EmberCount } from "../components/ember-count.tsx";
import { KeyCap } from "../components/key-cap.tsx";
import { usePress } from "../hooks/use-press.ts";
import { useView } from "../hooks/use-view.ts";
import type { SendCommand } from "./use-notice.ts";

const SELECT_RANGE_PX = 150;

/** The player's own turret under the mouse, or else the nearest one beside the ship. */
function selectedTurret({ controls, arena }: GameClient, { me, turrets }: View): TurretState | undefined {
  if (!me?.alive) return undefined;
  const nearest = (to: Vec, within: number): TurretState | undefined =>
    turrets
      .filter((turret) => turret.owner === me.id && distance(turret, to) <= within)
      .sort((a, b) => distance(a, to) - distance(b, to))[0];
  const pointer = controls.device.value === "keyboard" && controls.pointer;
  return (pointer ? nearest(arena.toWorld(pointer), TURRET_RADIUS * 1.5) : undefined) ?? nearest(me, SELECT_RANGE_PX);
}

export function TurretCard({ game, send }: { game: GameClient; send: SendCommand }): VNode | null {
  const turret = useView(game, (view) => {
    const found = selectedTurret(game, view);
    return found ? { id: found.id, kind: found.kind, level: found.level } : null;
  });
  const id = turret?.id ?? 0;
  const act = (type: "upgrade" | "sell"): void => void send({ type, turret: id });

  useLayoutEffect(() => {
    game.arena.setHighlight(id);
    return () => game.arena.setHighlight(0);
  }, [id]);

  usePress(game, ({ action }) => {
    if (!turret || (action !== "upgrade" && action !== "sell")) return false;
    act(action);
    return true;
  });

  if (!turret) return null;
  const price = upgradeCost(turret.kind, turret.level);
  return (
    <div class="box row turret-card">
      <span class="grow">
        <b>{turretName(turret.kind)}</b>{" "}
        <span class="tag gold">
          {price === null ? t("build.top-level") : t("build.level", { level: turret.level })}
        </span>
      </span>
      {price !== null && (
        <button type="button" class="button small" onClick={() => act("upgrade")}>
          {t("build.upgrade")} <EmberCount count={price} /> <KeyCap game={game} action="upgrade" />
        </button>
      )}
      <button type="button" class="button small" onClick={() => act("sell")}>
        {t("build.sell")} <EmberCount count={sellValue(turret.kind, turret.level)} />{" "}
        <KeyCap game={game} action="sell" />
      </button>
    </div>
  );
}
