import { CREATURES } from "../../../shared/content/creatures.ts";
import { CAVERN, type Side } from "../../../shared/content/sides.ts";
import { TURRETS } from "../../../shared/content/turrets.ts";
import { minBy } from "../../../shared/core/min-by.ts";
import { distance, type Vec } from "../../../shared/core/vector.ts";
import type { Killer } from "../../../shared/sim/world/entity-states.ts";
import type { View } from "../../match/view.ts";

type Actors = Pick<View, "ships" | "turrets" | "creatures">;

function actorsMatching({ ship, cause, name }: Killer, view: Actors): readonly (Vec & { side: Side })[] {
  if (cause === "creature") return view.creatures.filter(({ kind }) => CREATURES[kind].name === name);
  if (ship === 0) return view.turrets.filter(({ kind }) => TURRETS[kind].name === name);
  // A player's turrets can remain after their ship has left.
  return [...view.ships.filter(({ id }) => id === ship), ...view.turrets.filter(({ owner }) => owner === ship)];
}

/** Neither snapshots nor stored replays hold a killer's side, so it is that of the nearest enemy that matches. */
export function sideOfKiller(killer: Killer, victim: Vec & { side: Side }, view: Actors): Side {
  const enemies = actorsMatching(killer, view).filter(({ side }) => side !== victim.side);
  return minBy(enemies, (enemy) => distance(enemy, victim))?.side ?? CAVERN;
}
