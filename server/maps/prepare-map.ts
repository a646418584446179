import type { ArenaMap, WalledArea } from "../../shared/maps/arena-map.ts";
import { navigationOf } from "../../shared/maps/navigation.ts";
import type { PassageGraph } from "../../shared/maps/passage-graph.ts";
import { terrainOf } from "../../shared/maps/terrain.ts";
import { wallBodiesOf } from "../../shared/sim/physics/physics-world.ts";

/** What takes longest to work out from a map's walls. It is plain data, so a worker can post it. */
export interface Precomputed {
  wallDistances: Uint8Array;
  passages: PassageGraph;
}

export function precompute(area: WalledArea): Precomputed {
  return { wallDistances: terrainOf(area).clearance.distances, passages: navigationOf(area).graph };
}

/** Builds what every match on this map object shares, so that no match has to in a tick. */
export function prepareMap(map: ArenaMap, { wallDistances, passages }: Precomputed): void {
  wallBodiesOf(terrainOf(map, wallDistances));
  navigationOf(map, passages);
}
