import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { isBoss } from "../../../shared/content/bosses.ts";
import { PARTS } from "../../../shared/content/parts.ts";
import { CAVERN } from "../../../shared/content/sides.ts";
import { isStructure, turretRadius } from "../../../shared/content/turrets.ts";
import type { Vec } from "../../../shared/core/vector.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { sideStyle } from "../../art/side-styles.ts";
import { SLOT_COLOURS } from "../../art/slot-colours.ts";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import type { View } from "../../match/view.ts";
import { MapPreview } from "../components/map-preview.tsx";
import { useFrame } from "../hooks/use-frame.ts";
import { useView } from "../hooks/use-view.ts";

/** The canvas's longer side, in canvas pixels. Marker sizes use the same unit. */
const CANVAS_SIZE = 360;
const MARK_SIZE = 24;
const PING_RADIUS = 16;
const PING_COLOUR = "#ffd36b";

function draw(context: CanvasRenderingContext2D, view: View, game: GameClient, pings: readonly Vec[]): void {
  const { map, status } = view;
  const scale = CANVAS_SIZE / Math.max(map.width, map.height);
  const dot = ({ x, y }: Vec, size: number, colour: string): void => {
    context.fillStyle = colour;
    context.fillRect(x * scale - size / 2, y * scale - size / 2, size, size);
  };
  context.reset();
  context.lineWidth = 3;
  const mode = modeOf(status);
  if (mode.defence && mode.isBreak?.(status)) {
    context.strokeStyle = sideStyle(CAVERN).colour;
    context.beginPath();
    for (const index of mode.defence(status).activePaths) {
      for (const [step, { x, y }] of (map.paths[index] ?? []).entries()) {
        context[step === 0 ? "moveTo" : "lineTo"](x * scale, y * scale);
      }
    }
    context.stroke();
  }
  const visible = game.arena.visibleArea();
  context.fillStyle = "#ffffff14";
  context.fillRect(visible.left * scale, visible.top * scale, visible.width * scale, visible.height * scale);
  for (const pickup of view.pickups) if (pickup.part) dot(pickup, 5, SLOT_COLOURS[PARTS[pickup.part].slot]);
  for (const turret of view.turrets)
    dot(turret, isStructure(turret.kind) ? turretRadius(turret.kind) / 3 : 7, sideStyle(turret.side).colour);
  for (const creature of view.creatures) dot(creature, isBoss(creature.kind) ? 16 : 5, sideStyle(creature.side).colour);
  context.strokeStyle = PING_COLOUR;
  for (const { x, y } of pings) {
    context.beginPath();
    context.arc(x * scale, y * scale, PING_RADIUS, 0, 2 * Math.PI);
    context.stroke();
  }
  for (const ship of view.ships) {
    if (!ship.alive) continue;
    const { mark, colour } = sideStyle(ship.side);
    const own = ship.id === view.me?.id;
    const size = own ? 20 : 14;
    const shape = new Path2D(mark);
    context.setTransform(
      size / MARK_SIZE,
      0,
      0,
      size / MARK_SIZE,
      ship.x * scale - size / 2,
      ship.y * scale - size / 2,
    );
    context.fillStyle = colour;
    context.strokeStyle = own ? "#ffffff" : "#0b0710";
    context.fill(shape);
    context.stroke(shape);
  }
}

interface MinimapProps {
  game: GameClient;
  pings?: readonly Vec[];
  /** Called with the spot in the arena that the player has pressed. */
  onPick?: ((spot: Vec) => void) | undefined;
}

export function Minimap({ game, pings = [], onPick }: MinimapProps): VNode | null {
  const [map, setMap] = useState<ArenaMap | null>(null);
  const withPaths = useView(game, ({ status }) => modeOf(status).mapFeatures.cores > 0) ?? false;
  const canvas = useRef<HTMLCanvasElement>(null);
  useFrame(
    game,
    (view) => {
      setMap(view.map);
      // Forces software rendering, which is cheaper than the GPU for a canvas this small.
      const context = canvas.current?.getContext("2d", { willReadFrequently: true });
      if (context) draw(context, view, game, pings);
    },
    100,
  );
  const preview = useMemo(() => map && <MapPreview map={map} withPaths={withPaths} />, [map, withPaths]);
  if (!map) return null;
  const longer = Math.max(map.width, map.height);
  return (
    <div class="minimap" role="img" aria-label={t("hud.minimap")} style={{ "--width-ratio": map.width / longer }}>
      {preview}
      <canvas
        ref={canvas}
        class={onPick && "touchable"}
        onPointerDown={({ offsetX, offsetY, currentTarget: { clientWidth, clientHeight } }) =>
          onPick?.({ x: (offsetX / clientWidth) * map.width, y: (offsetY / clientHeight) * map.height })
        }
        width={Math.round((CANVAS_SIZE * map.width) / longer)}
        height={Math.round((CANVAS_SIZE * map.height) / longer)}
      />
    </div>
  );
}
