import type { VNode } from "preact";
import { TURRET_KINDS, TURRETS, type TurretKind } from "../../../shared/content/turrets.ts";
import { turretPortrait } from "../../art/portraits.ts";
import type { GameClient } from "../../game/game-client.ts";
import { turretBlurb, turretName } from "../../i18n/content-text.ts";
import { refusalText } from "../../i18n/server-text.ts";
import { rich, t } from "../../i18n/t.ts";
import { SLOTS } from "../../input/bindings.ts";
import { EmberCount } from "../components/ember-count.tsx";
import { Icon } from "../components/icon.tsx";
import { KeyCap } from "../components/key-cap.tsx";
import { Portrait } from "../components/portrait.tsx";
import { hidden } from "../components/tags.tsx";
import { usePress } from "../hooks/use-press.ts";
import { useStore } from "../hooks/use-store.ts";
import { useView } from "../hooks/use-view.ts";
import { TurretCard } from "./turret-card.tsx";
import type { SendCommand } from "./use-notice.ts";
import { type Placement, usePlacement } from "./use-placement.ts";

function PlacementCard({ game, kind, placement }: { game: GameClient; kind: TurretKind; placement: Placement }): VNode {
  const device = useStore(game.controls.device);
  return (
    <div class="box row turret-card placing">
      <div class="grow">
        <b>{turretName(kind)}</b> <span class="hint">{turretBlurb(kind)}</span>
        <div>
          <span role="status" class={placement.refusal ? "warning" : "allowed"}>
            {placement.refusal
              ? refusalText(placement.refusal)
              : device === "touch"
                ? t("build.tap-to-move")
                : rich("build.key-to-build", { key: <KeyCap game={game} action="fire" /> })}
          </span>{" "}
          {device === "touch" && placement.refusal && <span class="hint">{t("build.tap-elsewhere")}</span>}
          {device !== "touch" && (
            <span class="hint">
              {rich("build.key-to-cancel", { key: <kbd>{device === "gamepad" ? "B" : t("key.Escape")}</kbd> })}
            </span>
          )}
        </div>
      </div>
      {device === "touch" && (
        <button type="button" class="button small" aria-label={t("common.cancel")} onClick={() => placement.pick(null)}>
          <Icon name="close" />
        </button>
      )}
      {device === "touch" && (
        <button
          type="button"
          class="button small primary"
          disabled={placement.refusal !== null}
          onClick={placement.build}
        >
          {t("build.here")}
        </button>
      )}
    </div>
  );
}

/** The player's ember balance and the turrets that can be built. */
export function BuildBar({ game, send }: { game: GameClient; send: SendCommand }): VNode | null {
  const pilot = useView(game, ({ me }) => me && { embers: me.embers, offered: me.offer.length });
  const placement = usePlacement(game, send);
  const { kind, pick } = placement;
  const toggle = (wanted: TurretKind): void => pick(wanted === kind ? null : wanted);

  usePress(game, ({ action }) => {
    if (!pilot || !action) return false;
    const slot = SLOTS.indexOf(action);
    // While parts are on offer, the first slot keys choose a part instead.
    const wanted = slot >= pilot.offered ? TURRET_KINDS[slot] : undefined;
    if (wanted) toggle(wanted);
    else if (action === "nextTurret") pick(TURRET_KINDS[kind ? TURRET_KINDS.indexOf(kind) + 1 : 0] ?? null);
    else return false;
    return true;
  });

  if (!pilot) return null;
  return (
    <>
      {kind ? <PlacementCard game={game} kind={kind} placement={placement} /> : <TurretCard game={game} send={send} />}
      <section class="box turret-bar" aria-label={t("hud.turrets")}>
        <span class="ember-balance" key={pilot.embers}>
          <EmberCount count={pilot.embers} />
        </span>
        {TURRET_KINDS.map((each, index) => {
          const { cost } = TURRETS[each];
          const name = turretName(each);
          const slot = index >= pilot.offered && SLOTS[index];
          return (
            <button
              key={each}
              type="button"
              class="button"
              title={t("common.described", { name, description: turretBlurb(each) })}
              aria-pressed={each === kind}
              data-affordable={pilot.embers >= cost}
              onClick={() => toggle(each)}
            >
              <Portrait of={turretPortrait(each)} label={t("build.turret", { name })} />
              <span>{rich("hud.embers", { count: cost, hidden })}</span>
              {slot && <KeyCap game={game} action={slot} />}
            </button>
          );
        })}
      </section>
    </>
  );
}
