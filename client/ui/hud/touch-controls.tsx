import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { TOUCH_BOOST } from "../../input/controls.ts";
import type { ThumbStick } from "../../input/thumb-stick.ts";
import type { Stage } from "../../stage/stage.ts";
import { useStore } from "../hooks/use-store.ts";
import { useFrame, useView } from "../hooks/use-view.ts";

function Stick({ stage, stick, label }: { stage: Stage; stick: ThumbStick; label: "Fly" | "Fire" }): VNode {
  const ring = useRef<HTMLDivElement>(null);
  useFrame(stage, () => {
    const element = ring.current;
    const held = stick.touch !== null;
    if (!element || (!held && !element.classList.contains("held"))) return;
    const { base, thumb } = stick;
    element.classList.toggle("held", held);
    element.style.setProperty("--base", `${base.x}px ${base.y}px`);
    element.style.setProperty("--tilt", held ? `${thumb.x - base.x}px ${thumb.y - base.y}px` : "0 0");
  });
  return (
    <div ref={ring} class={`stick ${label.toLowerCase()}`} aria-hidden="true">
      <span>{label}</span>
    </div>
  );
}

export function TouchControls({ stage }: { stage: Stage }): VNode | null {
  const { controls } = stage;
  const device = useStore(controls.device);
  const pilot = useView(stage, ({ me, boostCharge }) => me && { charged: boostCharge >= 1 });
  if (device !== "touch" || !pilot) return null;
  const letGo = (): void => controls.release(TOUCH_BOOST);
  return (
    <>
      <Stick stage={stage} stick={controls.moveStick} label="Fly" />
      <Stick stage={stage} stick={controls.aimStick} label="Fire" />
      <button
        type="button"
        class="boost-button"
        data-charged={pilot.charged}
        onPointerDown={() => controls.press(TOUCH_BOOST)}
        onPointerUp={letGo}
        onPointerCancel={letGo}
        onLostPointerCapture={letGo}
      >
        Boost
      </button>
    </>
  );
}
