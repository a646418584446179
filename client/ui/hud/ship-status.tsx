import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { SHIP } from "../../../shared/content/ship.ts";
import { shipPortrait } from "../../art/portraits.ts";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { Meter } from "../components/meter.tsx";
import { WeaponChips } from "../components/part-chip.tsx";
import { Portrait } from "../components/portrait.tsx";
import { useFrame } from "../hooks/use-frame.ts";
import { useView } from "../hooks/use-view.ts";

export function ShipStatus({ game }: { game: GameClient }): VNode | null {
  const ship = useView(
    game,
    ({ me, boostCharge }) =>
      me && {
        side: me.side,
        weapon: me.weapon,
        health: me.alive ? Math.ceil(me.health) : 0,
        state: me.shielded ? t("hud.shielded") : me.slowed ? t("hud.slowed") : "",
        charged: boostCharge >= 1,
      },
  );
  const charge = useRef<HTMLElement>(null);
  useFrame(game, ({ boostCharge }) => charge.current?.style.setProperty("scale", `${boostCharge.toFixed(2)} 1`), 30);

  if (!ship) return null;
  return (
    <section class="ship-status" aria-label={t("hud.ship")}>
      <div class="box">
        <Portrait of={shipPortrait(ship.side)} />
        <Meter label={t("hud.health")} value={ship.health} max={SHIP.health} />
        <b>{ship.health}</b>
        <div class="boost" data-charged={ship.charged}>
          <i ref={charge} />
        </div>
        <span class="eyebrow">{t("hud.boost")}</span>
        {ship.state && <span class="tag">{ship.state}</span>}
      </div>
      <WeaponChips weapon={ship.weapon} />
    </section>
  );
}
