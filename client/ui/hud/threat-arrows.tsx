import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { angleTo } from "../../../shared/core/vector.ts";
import { sideStyle } from "../../art/side-styles.ts";
import type { GameClient } from "../../game/game-client.ts";
import { useFrame } from "../hooks/use-frame.ts";
import { MAX_ARROWS, offScreenThreats } from "./threats.ts";

/** A pool of arrows at the screen's edge that point to off-screen threats. They move without re-rendering. */
export function ThreatArrows({ game }: { game: GameClient }): VNode {
  const layer = useRef<HTMLDivElement>(null);
  useFrame(
    game,
    (view) => {
      const { left, top, width, height } = game.arena.visibleArea();
      const threats = offScreenThreats(view, ({ x, y }) => x > left && x < left + width && y > top && y < top + height);
      const centre = { x: innerWidth / 2, y: innerHeight / 2 };
      layer.current?.querySelectorAll("i").forEach((arrow, index) => {
        const threat = threats[index];
        arrow.toggleAttribute("hidden", !threat);
        if (!threat) return;
        const angle = angleTo(centre, game.arena.toPage(threat));
        // In percent of the layer, which stays clear of a notch.
        const [across, down] = [Math.cos(angle) / centre.x, Math.sin(angle) / centre.y];
        const reach = 50 / Math.max(Math.abs(across), Math.abs(down));
        const size = threat.boss ? 1.7 : 1;
        arrow.style.transform = `translate(${across * reach}cqw, ${down * reach}cqh) rotate(${angle}rad) scale(${size})`;
        arrow.style.background = sideStyle(threat.side).colour;
      });
    },
    30,
  );
  return (
    <div ref={layer} class="threat-arrows">
      {Array.from({ length: MAX_ARROWS }, (_, index) => (
        <i key={index} hidden />
      ))}
    </div>
  );
}
