import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { SHIP } from "../../../shared/content/ship.ts";
import { shipPortrait } from "../../art/portraits.ts";
import type { GameClient } from "../../game/game-client.ts";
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
        state: me.shielded ? "Shielded" : me.slowed ? "Slowed" : "",
        charged: boostCharge >= 1,
      },
  );
  const charge = useRef<HTMLElement>(null);
  useFrame(game, ({ boostCharge }) => charge.current?.style.setProperty("scale", `${boostCharge.toFixed(2)} 1`), 30);

  if (!ship) return null;
  return (
    <section class="ship-status" aria-label="Your ship">
      <div class="box">
        <Portrait of={shipPortrait(ship.side)} />
        <Meter label="Health" value={ship.health} max={SHIP.health} />
        <b>{ship.health}</b>
        <div class="boost" data-charged={ship.charged}>
          <i ref={charge} />
        </div>
        <span class="eyebrow">Boost</span>
        {ship.state && <span class="tag">{ship.state}</span>}
      </div>
      <WeaponChips weapon={ship.weapon} />
    </section>
  );
}
