import type { VNode } from "preact";
import { CAVERN, TEAMS } from "../../../shared/content/sides.ts";
import type { Vec } from "../../../shared/core/vector.ts";
import { type ArenaMap, CORE_RADIUS } from "../../../shared/maps/arena-map.ts";
import { sideStyle } from "../../art/side-styles.ts";

function line(points: readonly Vec[]): string {
  return `M${points.map(({ x, y }) => `${Math.round(x)} ${Math.round(y)}`).join("L")}`;
}

/** A map from above: its walls and, if asked for, the paths and the cores. */
export function MapPreview({ map, withPaths }: { map: ArenaMap; withPaths: boolean }): VNode {
  return (
    <svg class="map-preview" viewBox={`0 0 ${map.width} ${map.height}`} aria-hidden="true">
      <rect width={map.width} height={map.height} fill="#0c0811" />
      {withPaths && <path d={map.paths.map(line).join("")} fill="none" stroke="#5c3020" stroke-width="44" />}
      <g fill="#55465f" stroke="#55465f" stroke-width="8">
        {map.walls.map((wall, index) => (
          <path key={index} d={`${line(wall)}Z`} />
        ))}
      </g>
      {withPaths && map.core && <circle cx={map.core.x} cy={map.core.y} r={CORE_RADIUS * 1.3} fill="#ffcb5c" />}
      {withPaths &&
        map.teamCores?.map(({ x, y }, index) => (
          <circle key={index} cx={x} cy={y} r={CORE_RADIUS * 1.6} fill={sideStyle(TEAMS[index] ?? CAVERN).colour} />
        ))}
    </svg>
  );
}
