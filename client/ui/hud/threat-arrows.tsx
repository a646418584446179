import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { angleTo } from "../../../shared/core/vector.ts";
import { sideLook } from "../../art/side-looks.ts";
import type { Stage } from "../../stage/stage.ts";
import { useFrame } from "../hooks/use-view.ts";
import { MOST_ARROWS, unseenThreats } from "./threats.ts";

const MARGIN_PX = 18;

/** A fixed set of arrows that slide round the screen's edge. They are moved directly, never rendered again. */
export function ThreatArrows({ stage }: { stage: Stage }): VNode {
  const layer = useRef<HTMLDivElement>(null);
  useFrame(
    stage,
    (view) => {
      const { left, top, width, height } = stage.arena.visibleArea();
      const threats = unseenThreats(view, ({ x, y }) => x > left && x < left + width && y > top && y < top + height);
      const centre = { x: innerWidth / 2, y: innerHeight / 2 };
      layer.current?.querySelectorAll("i").forEach((arrow, index) => {
        const threat = threats[index];
        arrow.toggleAttribute("hidden", !threat);
        if (!threat) return;
        const angle = angleTo(centre, stage.arena.toPage(threat));
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const reach = Math.min((centre.x - MARGIN_PX) / Math.abs(cos), (centre.y - MARGIN_PX) / Math.abs(sin));
        const size = threat.boss ? 1.7 : 1;
        arrow.style.transform = `translate(${cos * reach}px, ${sin * reach}px) rotate(${angle}rad) scale(${size})`;
        arrow.style.background = sideLook(threat.side).colour;
      });
    },
    30,
  );
  return (
    <div ref={layer} class="arrows">
      {Array.from({ length: MOST_ARROWS }, (_, index) => (
        <i key={index} hidden />
      ))}
    </div>
  );
}
