import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { TOUCH_BOOST } from "../../input/controls.ts";
import type { VirtualJoystick } from "../../input/virtual-joystick.ts";
import { useFrame } from "../hooks/use-frame.ts";
import { useStore } from "../hooks/use-store.ts";
import { useView } from "../hooks/use-view.ts";

function Stick({ game, stick, purpose }: { game: GameClient; stick: VirtualJoystick; purpose: "fly" | "fire" }): VNode {
  const ring = useRef<HTMLDivElement>(null);
  useFrame(game, () => {
    const element = ring.current;
    const held = stick.pointerId !== null;
    if (!element || (!held && !element.classList.contains("held"))) return;
    const { base, thumb } = stick;
    element.classList.toggle("held", held);
    element.style.setProperty("--base", `${base.x}px ${base.y}px`);
    element.style.setProperty("--offset", held ? `${thumb.x - base.x}px ${thumb.y - base.y}px` : "0 0");
  });
  return (
    <div ref={ring} class={`stick ${purpose}`} aria-hidden="true">
      <span>{t(`hud.stick.${purpose}`)}</span>
    </div>
  );
}

export function TouchControls({ game }: { game: GameClient }): VNode | null {
  const { controls } = game;
  const device = useStore(controls.device);
  const pilot = useView(game, ({ me, boostCharge }) => me && { charged: boostCharge >= 1 });
  if (device !== "touch" || !pilot) return null;
  const release = (): void => controls.release(TOUCH_BOOST);
  return (
    <>
      <Stick game={game} stick={controls.moveStick} purpose="fly" />
      <Stick game={game} stick={controls.aimStick} purpose="fire" />
      <button
        type="button"
        class="boost-button"
        data-charged={pilot.charged}
        onPointerDown={() => controls.press(TOUCH_BOOST)}
        onPointerUp={release}
        onPointerCancel={release}
        onLostPointerCapture={release}
      >
        {t("hud.boost")}
      </button>
    </>
  );
}
