import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { PARTS } from "../../../shared/content/parts.ts";
import { CAVERN } from "../../../shared/content/sides.ts";
import type { Vec } from "../../../shared/core/vector.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { sideLook } from "../../art/side-looks.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import type { View } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import { useFrame, useView } from "../hooks/use-view.ts";
import { MapPicture } from "../kit/map-picture.tsx";

/** The canvas's longer side, in its own pixels. Marks are sized against it. */
const SPAN = 360;
const MARK_SPAN = 24;

function draw(pen: CanvasRenderingContext2D, view: View, stage: Stage): void {
  const { map, status } = view;
  const scale = SPAN / Math.max(map.width, map.height);
  const dot = ({ x, y }: Vec, size: number, colour: string): void => {
    pen.fillStyle = colour;
    pen.fillRect(x * scale - size / 2, y * scale - size / 2, size, size);
  };
  pen.reset();
  pen.lineWidth = 3;
  const mode = modeOf(status);
  if (mode.defence && mode.isBreak?.(status)) {
    pen.strokeStyle = sideLook(CAVERN).colour;
    pen.beginPath();
    for (const index of mode.defence(status).activePaths) {
      for (const [step, { x, y }] of (map.paths[index] ?? []).entries()) {
        pen[step === 0 ? "moveTo" : "lineTo"](x * scale, y * scale);
      }
    }
    pen.stroke();
  }
  const seen = stage.arena.visibleArea();
  pen.fillStyle = "#ffffff14";
  pen.fillRect(seen.left * scale, seen.top * scale, seen.width * scale, seen.height * scale);
  for (const pickup of view.pickups) if (pickup.part) dot(pickup, 5, SLOT_COLOURS[PARTS[pickup.part].slot]);
  for (const turret of view.turrets) dot(turret, 7, sideLook(turret.side).colour);
  for (const beast of view.creatures) dot(beast, beast.kind === "brood-mother" ? 16 : 5, sideLook(CAVERN).colour);
  for (const ship of view.ships) {
    if (!ship.alive) continue;
    const { mark, colour } = sideLook(ship.side);
    const own = ship.id === view.me?.id;
    const size = own ? 20 : 14;
    const shape = new Path2D(mark);
    pen.setTransform(size / MARK_SPAN, 0, 0, size / MARK_SPAN, ship.x * scale - size / 2, ship.y * scale - size / 2);
    pen.fillStyle = colour;
    pen.strokeStyle = own ? "#ffffff" : "#0b0710";
    pen.fill(shape);
    pen.stroke(shape);
  }
}

export function Minimap({ stage }: { stage: Stage }): VNode | null {
  const [map, setMap] = useState<ArenaMap | null>(null);
  const withPaths = useView(stage, ({ status }) => modeOf(status).mapFeatures.core) ?? false;
  const canvas = useRef<HTMLCanvasElement>(null);
  useFrame(
    stage,
    (view) => {
      setMap(view.map);
      // So small a canvas is cheaper drawn by the processor than handed to the graphics card.
      const pen = canvas.current?.getContext("2d", { willReadFrequently: true });
      if (pen) draw(pen, view, stage);
    },
    100,
  );
  const picture = useMemo(() => map && <MapPicture map={map} withPaths={withPaths} />, [map, withPaths]);
  if (!map) return null;
  const longer = Math.max(map.width, map.height);
  return (
    <div class="minimap" role="img" aria-label="Minimap" style={{ "--across": map.width / longer }}>
      {picture}
      <canvas
        ref={canvas}
        width={Math.round((SPAN * map.width) / longer)}
        height={Math.round((SPAN * map.height) / longer)}
      />
    </div>
  );
}
